/** Breakpoints belong to the source, so they exist before the debugger has been fetched. */
import { computed } from '@preact/signals';
import { panelState } from './panels.ts';

/** Line numbers, with commas between. */
const state = panelState('Debugger', { breakpoints: '' });

export const breakpoints = computed<ReadonlySet<number>>(
  () =>
    new Set(
      state.value.breakpoints
        .split(',')
        .map(Number)
        .filter((line) => Number.isInteger(line) && line > 0),
    ),
);

export function setBreakpoints(lines: Iterable<number>): void {
  const listed = [...new Set(lines)].sort((a, b) => a - b).join(',');
  if (listed !== state.peek().breakpoints) state.value = { breakpoints: listed };
}

export function toggleBreakpoint(line: number): void {
  const lines = new Set(breakpoints.peek());
  if (!lines.delete(line)) lines.add(line);
  setBreakpoints(lines);
}
