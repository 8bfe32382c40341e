import type { VNode } from 'preact';
import { Loading } from '../../controls/EmptyState.tsx';
import { useQuery } from '../../state/query.ts';
import { TreeViews } from './TreeViews.tsx';
import './ast.css';

export function AstPanel(): VNode {
  const answer = useQuery('tree');
  return answer ? <TreeViews answer={answer} /> : <Loading />;
}
