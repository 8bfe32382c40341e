/** Tab indents, yet never traps: it moves on after Escape, and for someone only tabbing through. */
import {
  acceptCompletion,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { indentWithTab } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';

/** CodeMirror takes Tab back at any other key, or after this long. */
const RELEASE_MS = 24 * 60 * 60 * 1000;

function acceptFirstCompletion(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

let hasJustArrived = false;

export const tabKey: Extension = [
  keymap.of([{ key: 'Tab', run: acceptFirstCompletion }, indentWithTab]),
  EditorView.domEventObservers({
    focus() {
      hasJustArrived = true;
    },
    keydown() {
      hasJustArrived = false;
    },
    keyup({ key }, view) {
      if (key === 'Escape' || (key === 'Tab' && hasJustArrived)) view.setTabFocusMode(RELEASE_MS);
    },
    mousedown: (_event, view) => view.setTabFocusMode(false),
  }),
];
