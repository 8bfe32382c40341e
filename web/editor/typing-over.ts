import { EditorView } from '@codemirror/view';

/**
 * Replaces a selection with what is typed. Left to itself, Chromium would carry the old text's
 * colour over in an inline style, which the Content-Security-Policy refuses with an error.
 */
export const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    const { state } = view;
    if (inputType !== 'insertText' || !data || !cancelable || state.selection.main.empty)
      return false;
    view.dispatch(state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
    return true;
  },
});
