import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Unavailable } from '../common/Unavailable.tsx';
import { PassDetail } from './PassDetail.tsx';
import { PassList } from './PassList.tsx';
import { state } from './state.ts';
import './optimiser.css';

export function OptimiserPanel(): VNode {
  const answer = useQuery('optimiser');
  if (!answer?.value) return <Unavailable answer={answer} what="the passes of -O2" />;
  const run = answer.value;
  const pass = run.passes.findIndex(({ id }) => id === state.value.pass);
  return (
    <div class="optimiser">
      <PassList run={run} chosen={pass} />
      <PassDetail answer={answer} run={run} pass={pass} />
    </div>
  );
}
