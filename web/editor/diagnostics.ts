import { isolateHistory } from '@codemirror/commands';
import { diagnosticCount, type Diagnostic as Squiggle, setDiagnostics } from '@codemirror/lint';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { Diagnostic, Edit } from '../../wasm_runtime/compiler/results.ts';
import { type Answer, isCurrent } from '../compiler/query.ts';
import { editorView } from '../state/editor.ts';
import { messageElement } from './message.tsx';

/** One step for undo. A fix for text that has changed since does nothing. */
export function applyFix(edits: Edit[], answer: Answer<'verdict'>): void {
  const view = editorView.peek();
  if (!view || !isCurrent(answer)) return;
  const changes = view.state.changes(
    edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })),
  );
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(edits[0].end, 1) },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  view.focus();
}

function squiggle(diagnostic: Diagnostic, answer: Answer<'verdict'>): Squiggle {
  const { severity, message, location, fix } = diagnostic;
  const length = answer.source.length;
  return {
    severity,
    message,
    from: Math.min(location.start, length),
    to: Math.min(location.end, length),
    renderMessage: () => messageElement(message),
    actions: fix && [
      { name: fix.title.replaceAll('`', ''), apply: () => applyFix(fix.edits, answer) },
    ],
  };
}

/** No change at all, if there neither were nor are any. */
export function setSquiggles(state: EditorState, answer: Answer<'verdict'>): TransactionSpec[] {
  const squiggles = answer.value.diagnostics.map((each) => squiggle(each, answer));
  return squiggles.length === 0 && diagnosticCount(state) === 0
    ? []
    : [setDiagnostics(state, squiggles)];
}
