/** Rewrites the grammar in the editor, as one step for undo. */
import { undo } from '@codemirror/commands';
import { signal } from '@preact/signals';
import type { RewriteName, Rewritten } from '../../../wasm_runtime/workbench/grammar.ts';
import { ask } from '../../compiler/query.ts';
import { documentsOpened, source } from '../../state/document.ts';
import { editorView, replaceSource } from '../../state/editor.ts';

export interface Report extends Rewritten {
  title: string;
  /** The text that was rewritten. */
  before: string;
}

/** Outside the panel, so that a look at another one does not lose it. */
export const lastRewrite = signal<Report | undefined>(undefined);
export const runningRewrite = signal<RewriteName | undefined>(undefined);

documentsOpened.subscribe(() => {
  lastRewrite.value = undefined;
});

/** Does nothing if the user types before the answer comes. */
export async function rewrite(name: RewriteName, title: string, levels?: string): Promise<void> {
  if (runningRewrite.peek()) return;
  runningRewrite.value = name;
  const answer = await ask('grammarRewrite', { rewrite: name, levels });
  runningRewrite.value = undefined;
  if (!answer?.value) return;
  if (answer.value.changed) replaceSource(answer.value.text);
  lastRewrite.value = { ...answer.value, text: source.peek(), title, before: answer.source };
}

export function undoRewrite(): void {
  const view = editorView.peek();
  if (view) undo(view);
}
