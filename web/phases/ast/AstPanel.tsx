import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { TreeViews } from './TreeViews.tsx';
import './ast.css';

export function AstPanel(): VNode {
  const answer = useQuery('tree');
  return answer ? <TreeViews answer={answer} /> : <Loading />;
}
