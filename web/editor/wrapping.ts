/** Wraps long lines, and keeps their continuations to the right of their indentation. */
import { type Extension, RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view';

/** In characters. Deeper indentation would leave a narrow editor no room for the text. */
const DEEPEST_HANG = 16;
const EXTRA_HANG = 4;
/** CodeMirror's own. */
const LINE_PADDING = '6px';

function hangVisibleLines({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let position = viewport.from; position <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(position);
    // Tab stops would move with the hang.
    if (!text.includes('\t')) {
      const hang = Math.min(text.search(/[^ ]|$/) + EXTRA_HANG, DEEPEST_HANG);
      const style = `padding-left: calc(${hang}ch + ${LINE_PADDING}); text-indent: -${hang}ch`;
      builder.add(from, from, Decoration.line({ attributes: { style } }));
    }
    position = to + 1;
  }
  return builder.finish();
}

export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: hangVisibleLines(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.decorations = hangVisibleLines(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
