/** Colours the source by the real lexer's tokens. */
import {
  type ChangeDesc,
  ChangeSet,
  type EditorState,
  RangeSetBuilder,
  StateEffect,
  StateField,
} from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from '@codemirror/view';
import type { Span, TokenClass } from '../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../compiler/query.ts';

export interface Token extends Span {
  class: TokenClass;
}

export const setTokens = StateEffect.define<Answer<'tokens'>>();

/** The latest tokens, and the edits made since, so that colours stay put until new ones come. */
export const tokenField = StateField.define<
  { answer: Answer<'tokens'>; edits: ChangeDesc } | undefined
>({
  create: () => undefined,
  update(value, { effects, changes, docChanged, newDoc }) {
    const answer = effects.find((effect) => effect.is(setTokens))?.value;
    if (answer) return { answer, edits: ChangeSet.empty(newDoc.length).desc };
    return value && docChanged ? { ...value, edits: value.edits.composeDesc(changes.desc) } : value;
  },
});

function firstAtLeast(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The tokens that overlap or touch a range, in order. */
export function tokensBetween(state: EditorState, from: number, to: number): Token[] {
  const known = state.field(tokenField);
  if (!known) return [];
  const { answer, edits } = known;
  const { kind, start, end } = answer.value;
  const first = firstAtLeast(end, edits.invertedDesc.mapPos(from, -1));
  const last = firstAtLeast(start, edits.invertedDesc.mapPos(to, 1) + 1);
  return Array.from(kind.subarray(first, last), (each, index) => ({
    start: edits.mapPos(start[first + index], 1),
    end: edits.mapPos(end[first + index], 1),
    class: answer.language.tokenKinds[each].class,
  })).filter((token) => token.start < token.end);
}

/** Where two tokens meet, a word is preferred to punctuation, and otherwise the second. */
export function tokenAt(state: EditorState, position: number): Token | undefined {
  const touching = tokensBetween(state, position, position);
  const isWord = (token: Token): boolean => !['punctuation', 'operator'].includes(token.class);
  return touching.findLast(isWord) ?? touching.at(-1);
}

const marks = new Map<TokenClass, Decoration>();

function markFor(name: TokenClass): Decoration {
  const mark = marks.get(name) ?? Decoration.mark({ class: `token-${name}` });
  marks.set(name, mark);
  return mark;
}

function colourVisibleTokens(view: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  let done = 0;
  for (const { from, to } of view.visibleRanges) {
    for (const token of tokensBetween(view.state, from, to)) {
      if (token.start < done) continue;
      builder.add(token.start, token.end, markFor(token.class));
      done = token.end;
    }
  }
  return builder.finish();
}

export const tokenColours = ViewPlugin.define(
  (view) => ({
    decorations: colourVisibleTokens(view),
    update({ state, startState, viewportChanged }) {
      if (viewportChanged || state.field(tokenField) !== startState.field(tokenField)) {
        this.decorations = colourVisibleTokens(view);
      }
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);
