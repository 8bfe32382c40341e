/** What the console has to show: the latest run or, while there is one, the debugger's. */
import { computed } from '@preact/signals';
import { runState, transcript } from '../run/console.ts';
import { append, type Block } from '../run/transcript.ts';
import { debugStreams } from '../state/debug-streams.ts';
import { input, language, source } from '../state/document.ts';
import { consoleFolded } from '../state/panels.ts';
import { narrow } from '../state/settings.ts';

export const debuggerUsesConsole = computed(() => debugStreams.value?.usesConsole ?? false);

export const isConsoleEmpty = computed(
  () => runState.value.phase === 'idle' && input.value === '' && !debuggerUsesConsole.value,
);

/** On a phone the console has a view to itself, and no reason to shrink. */
export const isConsoleFolded = computed(() => consoleFolded.value && !narrow.value);

export const outputBlocks = computed<readonly Block[]>(() => {
  const written = debugStreams.value?.output;
  if (!written) return transcript.value;
  return append(append([], written.earlier, 'printed'), written.latest, 'latest');
});

export function outputText(): string {
  return outputBlocks.value.flatMap(({ pieces }) => pieces.map(({ text }) => text)).join('');
}

/** Whether the run that has ended was of another program or input than the present ones. */
export const isOutputStale = computed(() => {
  const state = runState.value;
  if (state.phase !== 'ended') return false;
  const { program, inputBox } = state;
  return (
    program.source !== source.value ||
    program.language !== language.value ||
    inputBox !== input.value
  );
});

/** Whether a prompt, or the reason for a run's end, needs room below the output. */
export const hasFooter = computed(() => {
  const state = runState.value;
  if (state.phase === 'ended') return !['finished', 'stopped'].includes(state.ending.kind);
  return state.phase === 'asking' || debugStreams.value?.answer !== undefined;
});
