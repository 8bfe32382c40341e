/** The keys that work anywhere on the page. dialogs/Shortcuts.tsx lists them with the editor's. */

import { chooseFiles, saveFile } from '../documents/files.ts';
import { toggleBreakpointAtCursor } from '../editor/breakpoints.ts';
import { isRunning, run, stop as stopRun } from '../run/console.ts';
import { endDebugging, openDebugger } from '../state/debugger.ts';
import { dialog, showDialog } from '../state/dialogs.ts';
import { editorView } from '../state/editor.ts';
import { panelSet } from '../state/panel-sets.ts';
import { askedForTwo } from '../state/panels.ts';
import { narrow, presenting } from '../state/settings.ts';
import { translateKeys } from './keyboard-layouts.ts';

/** Stops the ordinary run or, if there is none, the debugger's. */
export function stop(): void {
  if (isRunning.value) stopRun();
  else endDebugging.value?.();
}

export function step(): void {
  openDebugger({ kind: 'step' });
}

export function togglePresenting(): void {
  askedForTwo.value = false;
  presenting.value = !presenting.value;
  // The control that has the focus may go. On a phone the editor would raise the keyboard.
  const focused = document.activeElement;
  requestAnimationFrame(() => {
    if (focused?.isConnected === false && !narrow.value) editorView.value?.focus();
  });
}

/** A grammar or a list of patterns has nothing to run. */
function ifItRuns(action: () => void): () => void {
  return () => {
    if (panelSet.value.runs) action();
  };
}

const actions = new Map<string, () => void>([
  ['mod+enter', ifItRuns(run)],
  ['mod+shift+enter', ifItRuns(step)],
  ['mod+.', stop],
  ['mod+o', chooseFiles],
  ['mod+s', saveFile],
  ['f1', () => showDialog('shortcuts')],
  ['f2', togglePresenting],
  ['f9', toggleBreakpointAtCursor],
]);

function onKeyDown(event: KeyboardEvent): void {
  if (dialog.value || event.altKey) return;
  const modifier = event.ctrlKey || event.metaKey ? 'mod+' : '';
  // On some keyboards a full stop needs Shift.
  const shift = event.shiftKey && event.key !== '.' ? 'shift+' : '';
  const action = actions.get(modifier + shift + event.key.toLowerCase());
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

/** Escape closes one thing at a time, and presentation mode is the last. */
function leavePresentingOnEscape(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || event.repeat || event.isComposing || !presenting.value) return;
  const isTaken = event.defaultPrevented || document.querySelector(':modal, :popover-open');
  if (!isTaken) togglePresenting();
}

export function listenForShortcuts(): void {
  translateKeys();
  addEventListener('keydown', leavePresentingOnEscape);
  addEventListener('keydown', onKeyDown, { capture: true });
}
