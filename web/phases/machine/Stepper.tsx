import { ChevronLeft, ChevronRight, ChevronsRight } from 'lucide-preact';
import type { VNode } from 'preact';
import type { MachineMove } from '../../../wasm_runtime/debug/machine/machine.ts';
import type { MachineView } from '../../../wasm_runtime/debug/machine/view.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Timeline } from '../common/Timeline.tsx';
import { go, type Paused, pending } from '../debugger/session.ts';

/** Moves by instructions, and says what the next one will do. */
export function Stepper({ now, view }: { now: Paused; view: MachineView }): VNode {
  const { step, ending } = now.snapshot;
  const { next, length } = view;
  // The slider stays under the pointer while the run catches up.
  const target = pending.value.at(-1);
  const instruction =
    (target && 'seek' in target ? target.instruction : undefined) ?? now.instruction;

  // Not `disabled`, which would drop the focus on reaching either end.
  const moves = (machine: MachineMove, isPossible: boolean): object => ({
    'aria-disabled': !isPossible,
    onClick: () => isPossible && go({ machine }),
  });

  return (
    <>
      <div class="toolbar">
        <IconButton
          icon={ChevronLeft}
          label="Previous instruction"
          {...moves('back', step + instruction > 0)}
        />
        <Button variant="primary" icon={ChevronRight} {...moves('forward', !ending)}>
          Next instruction
        </Button>
        <IconButton
          icon={ChevronsRight}
          label="Next, over a library call"
          {...moves('over', !ending)}
        />
        <Timeline
          label="Instructions run in this step"
          step={instruction}
          last={ending ? 0 : length}
          onSeek={(to) => go(to < length ? { seek: step, instruction: to } : { seek: step + 1 })}
        />
      </div>
      <p class="machine-narration" aria-live="polite">
        {ending && 'No more instructions can run.'}
        {!ending && !next && 'This step needs no instructions.'}
        {!ending && next && (
          <>
            Next, <code>{next.text}</code> {next.meaning}.
          </>
        )}
      </p>
    </>
  );
}
