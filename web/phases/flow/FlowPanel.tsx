import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Unavailable } from '../common/Unavailable.tsx';
import { RoutineFlow } from './RoutineFlow.tsx';
import './flow.css';

export function FlowPanel(): VNode {
  const answer = useQuery('routines');
  if (!answer?.value)
    return <Unavailable answer={answer} what="each routine’s control-flow graph" />;
  return <RoutineFlow answer={answer} routines={answer.value} />;
}
