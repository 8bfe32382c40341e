import {
  ArrowDownToDot,
  ArrowUpFromDot,
  ChevronFirst,
  CircleDot,
  FastForward,
  Flame,
  type LucideIcon,
  RedoDot,
  Rewind,
  StepBack,
  UndoDot,
  X,
} from 'lucide-preact';
import type { VNode } from 'preact';
import type { Move } from '../../../wasm_runtime/debug/snapshot.ts';
import { verdict } from '../../compiler/verdict.ts';
import { IconButton } from '../../controls/Button.tsx';
import { toggleBreakpointAtCursor } from '../../editor/breakpoints.ts';
import { Timeline } from '../common/Timeline.tsx';
import { go, isRunning, paused, pending, resume, stop, timeline } from './session.ts';
import { state, update } from './state.ts';

type MoveButton = [move: Move, icon: LucideIcon, label: string, keys?: string];

const backwards: MoveButton[] = [
  ['start', ChevronFirst, 'Back to the start'],
  ['reverse-continue', Rewind, 'Reverse-continue'],
  ['back-over', UndoDot, 'Step back over'],
  ['back', StepBack, 'Step back'],
];

const forwards: MoveButton[] = [
  ['into', ArrowDownToDot, 'Step into', 'F11'],
  ['over', RedoDot, 'Step over', 'F10'],
  ['out', ArrowUpFromDot, 'Step out', 'Shift+F11'],
  ['continue', FastForward, 'Continue'],
];

export function Controls(): VNode {
  const snapshot = paused.value?.snapshot;
  const running = isRunning();
  const canGoOn = running ? !snapshot?.ending : Boolean(verdict.value?.value.ok);
  const known = snapshot && timeline.value;
  // The slider stays under the pointer while the run catches up.
  const target = pending.value.at(-1);
  const step = known && target && 'seek' in target ? target.seek : (snapshot?.step ?? 0);

  function take(move: Move): void {
    if (!running) resume();
    if (running || move === 'continue') go({ move });
  }

  // Not `disabled`, which would drop the focus on reaching either end.
  const buttons = (moves: MoveButton[], enabled: boolean): VNode[] =>
    moves.map(([move, icon, label, keys]) => (
      <IconButton
        key={move}
        icon={icon}
        label={label}
        title={keys ? `${label} (${keys})` : label}
        aria-keyshortcuts={keys}
        aria-disabled={!enabled}
        data-main-step={move === 'into' || undefined}
        onClick={() => enabled && take(move)}
      />
    ));

  return (
    <div class="toolbar" aria-busy={pending.value.length > 0}>
      <div class="transport">
        {buttons(backwards, step > 0 || Boolean(paused.value?.instruction))}
      </div>
      <div class="transport debugger-forwards">{buttons(forwards, canGoOn)}</div>
      {known ? (
        <Timeline
          label="Timeline"
          step={step}
          last={known.steps}
          open={!known.ending || known.ending.kind === 'needs-input'}
          onSeek={(seek) => go({ seek })}
        />
      ) : (
        <span class="spacer" />
      )}
      <div class="transport">
        <IconButton
          icon={CircleDot}
          label="Toggle a breakpoint at the cursor"
          title="Toggle a breakpoint at the cursor (F9)"
          aria-keyshortcuts="F9"
          onClick={toggleBreakpointAtCursor}
        />
        <IconButton
          icon={Flame}
          label="Show how often each line ran"
          aria-pressed={state.value.counts && timeline.value !== undefined}
          disabled={!timeline.value}
          onClick={() => update({ counts: !state.value.counts })}
        />
        <IconButton icon={X} label="End debugging" aria-disabled={!running} onClick={stop} />
      </div>
    </div>
  );
}
