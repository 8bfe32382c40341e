import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** The browser knows of a selection that was made just now a moment before the editor does. */
function replacedBy(event: InputEvent, view: EditorView): SelectionRange {
  const { main } = view.state.selection;
  const [range] = event.getTargetRanges();
  if (!main.empty || !range || range.collapsed) return main;
  return EditorSelection.range(
    view.posAtDOM(range.startContainer, range.startOffset),
    view.posAtDOM(range.endContainer, range.endOffset),
  );
}

/**
 * Replaces a selection with what is typed. Left to itself, Chromium would carry the old text's
 * colour over in an inline style, which the Content-Security-Policy refuses with an error.
 */
export const typingOver = EditorView.domEventHandlers({
  beforeinput(event, view) {
    const { inputType, data, cancelable } = event;
    if (inputType !== 'insertText' || !data || !cancelable) return false;
    const replaced = replacedBy(event, view);
    if (replaced.empty) return false;
    if (view.state.selection.main.empty) view.dispatch({ selection: replaced });
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    return true;
  },
});
