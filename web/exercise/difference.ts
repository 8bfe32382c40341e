/**
 * How a case's output differs from what was expected, in a form where that can always be seen.
 * A long line is shown around its difference, and characters without a shape are spelled out.
 */
import { diffArrays } from 'diff';

/** A wrong program may print a megabyte, so only this much from the first difference is compared. */
const LINES = 60;
const CONTEXT_LINES = 3;
/** Characters kept on each side of the part of a line that differs, and of that part itself. */
const CONTEXT_LENGTH = 40;
const CHANGE_LENGTH = 200;

export interface DiffLine {
  side: 'both' | 'expected' | 'printed';
  before: string;
  /** The part that the line's counterpart lacks; empty if it has no counterpart. */
  changed: string;
  after: string;
}

export interface Difference {
  /** The number of the first line shown, from 1. */
  firstLine: number;
  lines: DiffLine[];
  goesOn: boolean;
  /** The first difference in words, which also tells apart characters that look alike. */
  summary: string;
}

/** Drops what cannot be seen in a text box: white space at the ends of lines and of the text. */
export function visibleText(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trimEnd();
}

/** Undefined if the output passes for what was expected. */
export function differenceOf(expected: string, output: string): Difference | undefined {
  const wanted = linesOf(expected);
  const printed = linesOf(output);
  const at = commonLength(wanted, printed);
  const lineCount = Math.max(wanted.length, printed.length);
  if (at === lineCount) return undefined;

  const first = Math.max(0, at - CONTEXT_LINES);
  return {
    firstLine: first + 1,
    lines: diffLines(wanted.slice(first, first + LINES), printed.slice(first, first + LINES)),
    goesOn: lineCount > first + LINES,
    summary: summarise(at + 1, wanted[at], printed[at]),
  };
}

function linesOf(text: string): string[] {
  const visible = visibleText(text);
  return visible === '' ? [] : visible.split('\n');
}

function commonLength(a: string[], b: string[]): number {
  const differing = a.findIndex((item, index) => item !== b[index]);
  return differing < 0 ? a.length : differing;
}

function diffLines(wanted: string[], printed: string[]): DiffLine[] {
  const changes = diffArrays(wanted, printed);
  return changes.flatMap(({ added, removed, value }, index) => {
    if (!added && !removed) return value.map((line) => wholeLine('both', line));
    // Lines that were replaced come as a removal and then an addition, and pair off in order.
    const side = added ? 'printed' : 'expected';
    const neighbour = changes[added ? index - 1 : index + 1];
    const counterparts = neighbour?.added || neighbour?.removed ? neighbour.value : [];
    return value.map((line, place) =>
      place < counterparts.length
        ? comparedLine(side, [...line], [...counterparts[place]])
        : wholeLine(side, line),
    );
  });
}

function wholeLine(side: DiffLine['side'], line: string): DiffLine {
  return { side, before: spellOut(startOf([...line], CHANGE_LENGTH)), changed: '', after: '' };
}

function comparedLine(side: DiffLine['side'], line: string[], other: string[]): DiffLine {
  const start = commonLength(line, other);
  const end = line.length - commonLength(line.slice(start).reverse(), other.slice(start).reverse());
  const before = line.slice(Math.max(0, start - CONTEXT_LENGTH), start).join('');
  const changed = startOf(line.slice(start, end), CHANGE_LENGTH);
  return {
    side,
    before: spellOut(start > CONTEXT_LENGTH ? `…${before}` : before),
    changed: spellOut(changed.trim() === '' ? changed.replaceAll(' ', '·') : changed),
    after: spellOut(startOf(line.slice(end), CONTEXT_LENGTH)),
  };
}

function startOf(characters: string[], length: number): string {
  return characters.slice(0, length).join('') + (characters.length > length ? '…' : '');
}

/** Controls, and every kind of space but the ordinary one. */
const SHAPELESS = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

function spellOut(text: string): string {
  return text.replace(SHAPELESS, (found) => `‹${found === '\t' ? 'tab' : codeOf(found)}›`);
}

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

function summarise(line: number, wanted: string | undefined, printed: string | undefined): string {
  if (printed === undefined) return `The output ends before line ${line}.`;
  if (wanted === undefined) return `The output should end before line ${line}.`;
  const [a, b] = [[...wanted], [...printed]];
  const at = commonLength(a, b);
  return `Line ${line}, column ${at + 1}: expected ${nameOf(a[at])}, but found ${nameOf(b[at])}.`;
}

const NAMES: Record<string, string | undefined> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\r': 'a carriage return',
  '\u00a0': 'a no-break space',
};

function nameOf(character: string | undefined): string {
  if (character === undefined) return 'the end of the line';
  if (/[!-~]/.test(character)) return `“${character}”`;
  const isShapeless = character.search(SHAPELESS) === 0;
  const name = NAMES[character] ?? (isShapeless ? 'an invisible character' : `“${character}”`);
  return character === ' ' ? name : `${name} (${codeOf(character)})`;
}
