import { computed, signal } from '@preact/signals';
import { showPanel, visibleSlots } from './panels.ts';

/** The panels that show the run being debugged. It lasts while any of them is on show. */
const DEBUGGING_PANELS = ['Debugger', 'Memory', 'Machine'];

/** The one of them on show that has the run's controls. */
export const debuggingPanel = computed(() =>
  DEBUGGING_PANELS.find((name) => visibleSlots.value.includes(name)),
);

/** `input` is all that the failed run read, including what was typed at its prompts. */
export type DebuggerRequest = { kind: 'step' } | { kind: 'failure'; input: string };

/** Waits here while the Debugger panel loads. The panel acts on it and then clears it. */
export const debuggerRequest = signal<DebuggerRequest | undefined>(undefined);

/** While there is a debug run, what ends it. */
export const endDebugging = signal<(() => void) | undefined>(undefined);

export function openDebugger(request: DebuggerRequest): void {
  showPanel(debuggingPanel.peek() ?? 'Debugger');
  debuggerRequest.value = request;
}
