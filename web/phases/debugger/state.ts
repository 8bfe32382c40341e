import { computed } from '@preact/signals';
import { panelState } from '../../state/panels.ts';

/** A `step` of -1 means that nothing is being debugged. Replay makes this all that a position needs. */
export const noRun = {
  step: -1,
  /** What was typed when the Input box ran out. With `typedOnly`, it stands in for that box too. */
  typed: '',
  typedOnly: false as boolean,
  inputEnded: false as boolean,
};

export const state = panelState('Debugger', {
  ...noRun,
  /** Line numbers, with commas between. */
  breakpoints: '',
  counts: false as boolean,
});

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.peek(), ...change };
}

const listed = computed(() => state.value.breakpoints);

export const breakpoints = computed<ReadonlySet<number>>(
  () =>
    new Set(
      listed.value
        .split(',')
        .map(Number)
        .filter((line) => Number.isInteger(line) && line > 0),
    ),
);

export function setBreakpoints(lines: Iterable<number>): void {
  update({ breakpoints: [...new Set(lines)].sort((a, b) => a - b).join(',') });
}

export function toggleBreakpoint(line: number): void {
  const lines = new Set(breakpoints.peek());
  if (!lines.delete(line)) lines.add(line);
  setBreakpoints(lines);
}
