/** The editor's half of the link between the source and the panels. */
import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, type ViewUpdate } from '@codemirror/view';
import type { Span } from '../../wasm_runtime/compiler/results.ts';
import {
  cursorHighlight,
  endHover,
  type Highlight,
  highlight,
  setHighlight,
} from '../state/highlight.ts';
import { tokenAt, tokenField, tokensBetween } from './tokens.ts';

const ORIGIN = 'Source';
/** Long enough that the panels stay still while the pointer is only passing. */
const HOVER_DELAY_MS = 120;

const setLinked = StateEffect.define<Span | undefined>();
const linkedMark = Decoration.mark({ class: 'linked-source' });

const linkedField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setLinked));
    if (!effect) return docChanged ? Decoration.none : marks;
    const span: Span | undefined = effect.value;
    if (!span || span.start === span.end) return Decoration.none;
    return Decoration.set(linkedMark.range(span.start, span.end));
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

/** A panel may still be showing an older, longer text. */
function clamp({ start, end }: Span, { doc }: EditorState): Span {
  const from = Math.max(0, Math.min(start, doc.length));
  return { start: from, end: Math.max(from, Math.min(end, doc.length)) };
}

function scrollTo(span: Span): StateEffect<unknown> {
  return EditorView.scrollIntoView(span.start, { y: 'nearest', yMargin: 40, xMargin: 40 });
}

let wasHovering = false;

export function showHighlight(view: EditorView, shown: Highlight | undefined): void {
  const span = shown && shown.origin !== ORIGIN ? clamp(shown.span, view.state) : undefined;
  // When a hover ends the cursor's highlight returns, but the text should not jump back to it.
  const isReturning = wasHovering && shown?.kind === 'cursor';
  wasHovering = shown?.kind === 'hover';
  if (!span && view.state.field(linkedField).size === 0) return;
  view.dispatch({
    effects: [setLinked.of(span), ...(span && !isReturning ? [scrollTo(span)] : [])],
  });
}

export function reveal(view: EditorView, wanted: Span, focus: boolean): void {
  const span = clamp(wanted, view.state);
  const selection = focus ? { anchor: span.start, head: span.end } : undefined;
  view.dispatch({ effects: scrollTo(span), selection });
  if (!focus) return;
  view.focus();
  // On a phone the editor is only now coming into view.
  if (!view.hasFocus) requestAnimationFrame(() => view.focus());
}

function highlightCaret(state: EditorState): void {
  // After an edit, wait for its tokens, so that the panels move once and not twice.
  if (!state.field(tokenField)?.edits.empty) return;
  const { from, to, empty } = state.selection.main;
  const { start, end } = (empty && tokenAt(state, from)) || { start: from, end: to };
  setHighlight({ span: { start, end }, origin: ORIGIN, kind: 'cursor' });
}

function followCaret({ view, state, startState, selectionSet }: ViewUpdate): void {
  if (state.field(tokenField) !== startState.field(tokenField)) {
    if (view.hasFocus) highlightCaret(state);
  } else if (selectionSet) {
    // The editor gets a frame to itself: turning its page and two panels' at once is a long task.
    const before = cursorHighlight.peek();
    afterNextFrame(() => {
      if (cursorHighlight.peek() === before) highlightCaret(view.state);
    });
  }
}

function afterNextFrame(action: () => void): void {
  requestAnimationFrame(() => setTimeout(action));
}

let hoverTimer: ReturnType<typeof setTimeout> | undefined;

function pointAt(view: EditorView, event: MouseEvent): void {
  const isOverText = (event.target as Element).closest('[class^="token-"]') !== null;
  const place = isOverText ? view.posAndSideAtCoords(event) : null;
  const position = place && place.pos + (place.assoc < 0 ? -1 : 0);
  const token = position === null ? undefined : tokenUnder(view.state, Math.max(0, position));
  const shown = highlight.peek();
  if (!token) endHover();
  else if (shown?.origin !== ORIGIN || shown.span.start !== token.start) {
    setHighlight({ span: { start: token.start, end: token.end }, origin: ORIGIN, kind: 'hover' });
  }
}

function tokenUnder(state: EditorState, character: number): Span | undefined {
  return tokensBetween(state, character, character).find(({ end }) => end > character);
}

export const linking: Extension = [
  linkedField,
  EditorView.updateListener.of(followCaret),
  EditorView.domEventObservers({
    mousemove(event, view) {
      clearTimeout(hoverTimer);
      if (event.buttons === 0) hoverTimer = setTimeout(pointAt, HOVER_DELAY_MS, view, event);
    },
    mouseleave() {
      clearTimeout(hoverTimer);
      endHover();
    },
    keydown: () => clearTimeout(hoverTimer),
  }),
];
