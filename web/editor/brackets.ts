/** Marks the bracket at the caret and its partner. It reads tokens, so comments cannot mislead it. */
import type { EditorState } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { type Token, tokenField, tokensBetween } from './tokens.ts';

const OPENING = '([{';
const CLOSING = ')]}';
/** In characters. A partner further off would not be in view. */
const REACH = 10_000;
/** Most partners are this close, which saves listing every token within reach at each key. */
const NEAR = 200;

const matched = Decoration.mark({ class: 'matching-bracket' });

/** 1 for an opening bracket, -1 for a closing one, and 0 for any other token. */
function direction(state: EditorState, { start, end }: Token): number {
  if (end - start !== 1) return 0;
  const character = state.sliceDoc(start, end);
  return Number(OPENING.includes(character)) - Number(CLOSING.includes(character));
}

function partnerWithin(state: EditorState, bracket: Token, reach: number): Token | undefined {
  const { start, end } = bracket;
  const ahead =
    direction(state, bracket) > 0
      ? tokensBetween(state, start, Math.min(state.doc.length, end + reach))
      : tokensBetween(state, Math.max(0, start - reach), end).reverse();
  let depth = 0;
  return ahead.slice(ahead.findIndex((token) => token.start === start)).find((token) => {
    depth += direction(state, token);
    return depth === 0;
  });
}

function markBrackets(state: EditorState): DecorationSet {
  const { head, empty } = state.selection.main;
  const bracket = empty && tokensBetween(state, head, head).find((each) => direction(state, each));
  const partner =
    bracket && (partnerWithin(state, bracket, NEAR) ?? partnerWithin(state, bracket, REACH));
  if (!bracket || !partner) return Decoration.none;
  return Decoration.set(
    [bracket, partner].map(({ start, end }) => matched.range(start, end)),
    true,
  );
}

export const bracketMatching = EditorView.decorations.compute(
  ['selection', tokenField],
  markBrackets,
);
