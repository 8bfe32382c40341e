import { EditorSelection, type SelectionRange } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

/** The browser knows of a selection that was made just now a moment before the editor does. */
function selectionIn(view: EditorView): SelectionRange {
  const { main } = view.state.selection;
  const selection = getSelection();
  if (!main.empty || !selection?.anchorNode || !selection.focusNode || selection.isCollapsed)
    return main;
  return EditorSelection.range(
    view.posAtDOM(selection.anchorNode, selection.anchorOffset),
    view.posAtDOM(selection.focusNode, selection.focusOffset),
  );
}

/**
 * Replaces a selection with what is typed. Left to itself, Chromium would carry the old text's
 * colour over in an inline style, which the Content-Security-Policy refuses with an error.
 */
export const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== 'insertText' || !data || !cancelable) return false;
    const replaced = selectionIn(view);
    if (replaced.empty) return false;
    if (view.state.selection.main.empty) view.dispatch({ selection: replaced });
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    return true;
  },
});
