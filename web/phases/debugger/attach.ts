/** Ties the debugger to the page for as long as it has a panel open, even one that a phone hides. */
import { computed, effect, untracked } from '@preact/signals';
import { debuggerRequest, debuggingPanel, endDebugging } from '../../state/debugger.ts';
import { dialog } from '../../state/dialogs.ts';
import { documentsOpened, input, language, source, strict } from '../../state/document.ts';
import { addEditorExtension, editorView } from '../../state/editor.ts';
import { countGutter, currentLine, lineCounts, redraw, stepping } from './gutters.ts';
import {
  close,
  go,
  isRunning,
  openFailure,
  pending,
  resume,
  stepInto,
  stop,
  timeline,
} from './session.ts';
import { state } from './state.ts';
import { shareStreams } from './streams.ts';

const isOpen = computed(() => debuggingPanel.value !== undefined);
const showsCounts = computed(
  () => isOpen.value && state.value.counts && timeline.value !== undefined,
);

const keys: Record<string, (() => void) | undefined> = {
  F10: () => (isRunning() ? go({ move: 'over' }) : resume()),
  F11: stepInto,
  'Shift+F11': () => isRunning() && go({ move: 'out' }),
};

function onKeyDown(event: KeyboardEvent): void {
  const action = keys[(event.shiftKey ? 'Shift+' : '') + event.key];
  if (!action || dialog.peek() || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  // A held key must not pile up moves faster than a long run can replay.
  if (!event.repeat || pending.peek().length === 0) action();
}

/** Whether to take the run up again on reopening. A link's position waits to be asked for. */
let wasRunning = false;

function open(): () => void {
  const removeGutter = addEditorExtension(stepping);
  addEventListener('keydown', onKeyDown);
  if (wasRunning) resume();
  return () => {
    wasRunning = isRunning();
    close();
    removeEventListener('keydown', onKeyDown);
    removeGutter();
  };
}

export function attachDebugger(): void {
  // A run belongs to one program and one input. Another document brings a position of its own.
  let seen: unknown[] | undefined;
  effect(() => {
    const before = seen;
    const now = [documentsOpened.value, source.value, language.value, strict.value, input.value];
    seen = now;
    if (!before) return;
    untracked(() => {
      wasRunning = false;
      timeline.value = undefined;
      if (now[0] !== before[0]) close();
      else if (isRunning() || state.value.step >= 0) stop();
    });
  });

  shareStreams();
  effect(() => {
    endDebugging.value = isRunning() ? stop : undefined;
  });
  effect(() => (isOpen.value ? untracked(open) : undefined));
  effect(() => (showsCounts.value ? addEditorExtension(countGutter) : undefined));
  effect(() => {
    void [currentLine.value, showsCounts.value && lineCounts.value];
    untracked(() => editorView.value?.dispatch({ effects: redraw.of(null) }));
  });

  effect(() => {
    const request = debuggerRequest.value;
    if (!request) return;
    debuggerRequest.value = undefined;
    untracked(() => (request.kind === 'step' ? stepInto() : openFailure(request.input)));
  });
}
