/**
 * The ways to make a program smaller, found from its syntax tree. They know no language, so many
 * give a program that does not compile; the shrinker finds that out at no cost, and skips them.
 */

import { type Node, type Outline, withoutOverlaps } from '../compiler/outline.ts';
import type { Audit, Edit, Span } from '../compiler/results.ts';
import { type Cut, eliminations, inlinings, literals, mergers, usesBySymbol } from './name-cuts.ts';

const deletion = (start: number, end: number): Edit => ({ start, end, text: '' });

/** Every cut, those that remove the most tokens first. */
export function cutsOf(outline: Outline, audit: Audit | undefined, comments: Span[]): Cut[] {
  const values = new Map(audit?.values.map(({ start, end, text }) => [`${start} ${end}`, text]));
  const valueAt = ({ start, end }: Span): string | undefined => values.get(`${start} ${end}`);
  const cuts = [
    [(audit?.unreached ?? []).map((span) => outline.removal(span))],
    [comments.map(({ start, end }) => deletion(start, end))],
    ...outline.nodes.flatMap((node) => [
      ...runsOfChildren(node).map((run) => removals(outline, run)),
      ...hoists(outline, node),
      literals(valueAt(node)).map((text) => [{ start: node.start, end: node.end, text }]),
    ]),
    ...[...usesBySymbol(outline).values()].flatMap((names) =>
      eliminations(outline, names, valueAt),
    ),
    ...inlinings(outline),
    ...mergers(outline),
  ];
  const saving = ([edits = []]: Cut): number =>
    withoutOverlaps(edits).reduce(
      (sum, edit) =>
        sum + outline.tokensIn(edit).length - (edit.text.match(/\w+|[^\w\s]+/g)?.length ?? 0),
      0,
    );
  return cuts
    .map((cut) => ({ cut, tokens: saving(cut) }))
    .filter(({ tokens }) => tokens > 0)
    .sort((a, b) => b.tokens - a.tokens)
    .map(({ cut }) => cut);
}

/** The children that have one role: all of them, each half, each quarter, down to each one. */
function runsOfChildren(parent: Node): Span[] {
  const halves = (run: Node[]): Span[] => {
    const whole = { start: run[0].start, end: run[run.length - 1].end };
    const middle = run.length >> 1;
    // The later half comes first, as nothing above it depends on it.
    return middle === 0
      ? [whole]
      : [whole, ...halves(run.slice(middle)), ...halves(run.slice(0, middle))];
  };
  const roles = new Set(parent.children.map(({ role }) => role));
  return [...roles].flatMap((role) =>
    halves(parent.children.filter((child) => child.role === role)),
  );
}

/** The run alone, with the word before it (`else`), or with the brackets that it would leave empty. */
function removals(outline: Outline, run: Span): Cut {
  const [before = run, after = run] = [outline.tokenBefore(run), outline.tokenAfter(run)];
  const isBracketed = /^[([]$/.test(outline.text(before)) && /^[)\]]$/.test(outline.text(after));
  return [
    [outline.removal(run)],
    ...(isBracketed ? [[deletion(before.start, after.end)]] : []),
    ...(/^(\w+|:)$/.test(outline.text(before)) ? [[deletion(before.start, run.end)]] : []),
  ];
}

/** Puts a part in place of the whole: an operand for its sum, a body for its loop. */
function hoists(outline: Outline, node: Node): Cut[] {
  const tokens = outline.tokensIn(node);
  if (tokens.length < 2) return [];
  const last = tokens[tokens.length - 1];
  const parts: Span[] = node.children.map((child) =>
    child.kind === 'Block' && child.children.length > 0
      ? { start: child.children[0].start, end: child.children[child.children.length - 1].end }
      : child,
  );
  if (outline.text(tokens[0]) === '(' && outline.text(last) === ')')
    parts.push({ start: tokens[0].end, end: last.start });

  return parts.map((part) => {
    const before = [deletion(node.start, part.start), ...outdents(outline, part, node)];
    const keepsSemicolon = outline.text(last) === ';' && last.start >= part.end;
    return [
      [...before, deletion(part.end, node.end)],
      ...(keepsSemicolon ? [[...before, deletion(part.end, last.start)]] : []),
    ];
  });
}

/** Moves the later lines of `part` out to where `whole` is indented. */
function outdents({ source }: Outline, part: Span, whole: Span): Edit[] {
  const indentAt = (offset: number): number =>
    source.slice(source.lastIndexOf('\n', offset) + 1, offset + 1).search(/\S|$/);
  const excess = indentAt(part.start) - indentAt(whole.start);
  if (excess <= 0) return [];
  const lineStarts = source
    .slice(part.start, part.end)
    .matchAll(new RegExp(`\n[ \t]{${excess}}`, 'g'));
  return [...lineStarts].map(({ index }) =>
    deletion(part.start + index + 1, part.start + index + 1 + excess),
  );
}
