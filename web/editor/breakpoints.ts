/** The gutter that shows and sets breakpoints, and how they follow edits. */
import './breakpoints.css';
import { type ChangeDesc, type Extension, Prec, StateEffect, type Text } from '@codemirror/state';
import { GutterMarker, gutter } from '@codemirror/view';
import { breakpoints, setBreakpoints, toggleBreakpoint } from '../state/breakpoints.ts';
import { editorView } from '../state/editor.ts';
import { panelSet } from '../state/panel-sets.ts';

export const redrawBreakpoints = StateEffect.define<null>();

const marker = new (class extends GutterMarker {
  override elementClass = 'breakpoint';
})();

export const breakpointGutter: Extension = Prec.high(
  gutter({
    class: 'breakpoint-gutter',
    renderEmptyElements: true,
    lineMarkerChange: ({ transactions }) =>
      transactions.some(({ effects }) => effects.some((effect) => effect.is(redrawBreakpoints))),
    lineMarker: ({ state }, { from }) =>
      breakpoints.peek().has(state.doc.lineAt(from).number) ? marker : null,
    domEventHandlers: {
      click({ state }, { from }) {
        toggleBreakpoint(state.doc.lineAt(from).number);
        return true;
      },
    },
  }),
);

export function toggleBreakpointAtCursor(): void {
  const editor = editorView.peek()?.state;
  if (!editor || !panelSet.peek().runs) return;
  toggleBreakpoint(editor.doc.lineAt(editor.selection.main.head).number);
}

/** A breakpoint stays with the first character of its line's text, and goes when the line does. */
export function moveBreakpoints(changes: ChangeDesc, before: Text, after: Text): void {
  const moved = [...breakpoints.peek()].flatMap((number) => {
    if (number > before.lines) return [];
    const { from, to, text } = before.line(number);
    const start = changes.mapPos(to - text.trimStart().length, 1);
    const isDeleted =
      changes.touchesRange(from, to) && from < to && changes.mapPos(to, -1) <= start;
    return isDeleted ? [] : after.lineAt(start).number;
  });
  setBreakpoints(moved);
}
