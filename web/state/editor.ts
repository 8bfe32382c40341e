/** Lets panels that load on demand add to the editor. */
import { isolateHistory } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { signal } from '@preact/signals';

/** One view for the life of the page. Its state is replaced when another document opens. */
export const editorView = signal<EditorView | undefined>(undefined);

/** As one edit, which the editor's own Undo takes back. The cursor goes to the first change. */
export function replaceSource(text: string): void {
  const view = editorView.peek();
  if (!view) return;
  const old = view.state.doc.toString();
  let same = 0;
  while (same < old.length && old[same] === text[same]) same++;
  const { from } = view.state.doc.lineAt(same);
  view.dispatch({
    changes: { from, to: old.length, insert: text.slice(from) },
    selection: { anchor: from },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
}

export const addedExtensions = signal<readonly Extension[]>([]);

/** The extension is in the editor on return, and until the returned function is called. */
export function addEditorExtension(extension: Extension): () => void {
  addedExtensions.value = [...addedExtensions.peek(), extension];
  return () => {
    addedExtensions.value = addedExtensions.peek().filter((added) => added !== extension);
  };
}
