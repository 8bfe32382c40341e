import type { VNode } from 'preact';
import type { Snapshot } from '../../../wasm_runtime/debug/snapshot.ts';
import { Message } from '../../controls/Message.tsx';
import { breakpoints } from '../../state/breakpoints.ts';
import { source } from '../../state/document.ts';
import { countOf, label } from '../common/text.ts';

/** Where the run stands, and why it stopped there. */
export function Status({ snapshot }: { snapshot: Snapshot }): VNode {
  const { ending, step, outOfBudget } = snapshot;
  const place = snapshot.stack[0]?.location;

  function sentence(): VNode | string {
    if (ending?.kind === 'finished') return `The program finished after ${countOf(step, 'step')}.`;
    if (ending?.kind === 'needs-input')
      return `Line ${place?.line} is waiting for input. Type it in Output.`;
    if (ending?.kind === 'failed') {
      return (
        <>
          <strong>Run-time error</strong> on line {ending.error.line ?? place?.line}:{' '}
          <Message text={ending.error.message} />.
        </>
      );
    }
    if (outOfBudget)
      return `Paused on line ${place?.line} after ${countOf(step, 'step')}. The program may never end.`;
    const [statement] = source.value.slice(place?.start, place?.end).split('\n', 1);
    return (
      <>
        <strong>
          {breakpoints.value.has(place?.line) ? 'Breakpoint on' : 'Next,'} line {place?.line}:
        </strong>{' '}
        <code>{label(statement, 70)}</code>
      </>
    );
  }

  return (
    <div class="debugger-status" data-ending={outOfBudget ? 'endless' : ending?.kind}>
      <p role="status">{sentence()}</p>
    </div>
  );
}
