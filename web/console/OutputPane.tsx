import './console.css';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MODIFIER } from '../controls/keys.ts';
import { FoldButton, Pane } from '../controls/Pane.tsx';
import { ListingTools, WithListingTools } from '../listings/ListingTools.tsx';
import { type RunState, runState } from '../run/console.ts';
import { debugStreams } from '../state/debug-streams.ts';
import { consoleFolded } from '../state/panels.ts';
import { narrow } from '../state/settings.ts';
import { isConsoleFolded, isOutputStale, outputBlocks } from './contents.ts';
import { Prompt } from './Prompt.tsx';
import { RunEnding } from './RunEnding.tsx';
import { Transcript } from './Transcript.tsx';

const STATUS: Record<string, string | undefined> = {
  compiling: 'Compiling…',
  running: 'Running…',
  asking: 'Waiting for input',
  finished: 'Finished',
  stopped: 'Stopped',
};

function statusOf(state: RunState): string | undefined {
  const debugged = debugStreams.value;
  if (debugged?.answer) return STATUS.asking;
  if (debugged) return debugged.output.isCut ? 'Cut at the debugger’s limit' : 'Up to this step';
  if (state.phase !== 'ended') return STATUS[state.phase];
  const { kind } = state.ending;
  return isOutputStale.value && kind !== 'stopped' ? 'Before your last edit' : STATUS[kind];
}

function Console({ state }: { state: RunState }): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const debugged = debugStreams.value;
  const answer = state.phase === 'asking' ? state.answer : debugged?.answer;

  // Stepping carries on from the button that asked. The editor must not get a line meant as input.
  function onLeave(before: Element | null): void {
    const returns = debugged && before instanceof HTMLButtonElement;
    (returns ? before : log.current)?.focus();
  }

  return (
    <>
      <Transcript log={log} />
      {answer && <Prompt answer={answer} onLeave={onLeave} />}
      {state.phase === 'ended' && (
        <RunEnding {...state} isSilent={outputBlocks.value.length === 0} />
      )}
    </>
  );
}

export function OutputPane(): JSX.Element {
  const state = runState.value;
  const folded = isConsoleFolded.value;
  const isIdle = state.phase === 'idle' && !debugStreams.value;
  const tools = (
    <>
      {(state.phase === 'compiling' || state.phase === 'running') && (
        <span class="spinner run-spinner" />
      )}
      <span class="pane-summary" role="status">
        {folded && isIdle ? 'Nothing has run yet' : statusOf(state)}
      </span>
      <span class="spacer" />
      <ListingTools />
      {!narrow.value && <FoldButton what="Output and Input" folded={consoleFolded} />}
    </>
  );
  const body = isIdle ? (
    <p class="run-ending muted">
      Nothing has run yet. {narrow.value ? 'Press Run.' : `Press Run, or ${MODIFIER}+Enter.`}
    </p>
  ) : (
    <Console state={state} />
  );
  return (
    <WithListingTools>
      <Pane name="Output" tools={tools} folded={folded}>
        {!folded && body}
      </Pane>
    </WithListingTools>
  );
}
