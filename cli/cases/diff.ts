import { structuredPatch } from 'diff';
import { count, printable } from '../messages/text.ts';

const SHOWN_LINES = 40;
const SHOWN_COLUMNS = 200;
/** Beyond this many edits the search for a shortest diff is slow, and its result unreadable. */
const MOST_EDITS = 500;

/** A unified diff, safe to print, from the expected output to the actual one. */
export function diffOutputs(expected: Buffer, actual: Buffer): string {
  // Bytes that are not UTF-8 would all read as U+FFFD, and so look the same.
  const encoding = expected.toString() === actual.toString() ? 'latin1' : 'utf8';
  const [before, after] = [expected.toString(encoding), actual.toString(encoding)];

  const patch = structuredPatch('', '', before, after, '', '', {
    context: 2,
    maxEditLength: MOST_EDITS,
  });
  const lines =
    patch?.hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]) ?? firstDifference(before.split('\n'), after.split('\n'));

  const shown = lines.slice(0, SHOWN_LINES).map((line) => printable(shorten(line)));
  if (lines.length > SHOWN_LINES)
    shown.push(`… and ${count(lines.length - SHOWN_LINES, 'more line')}`);
  return ['--- expected', '+++ actual', ...shown, ...hints(before, after), ''].join('\n');
}

function firstDifference(before: string[], after: string[]): string[] {
  let first = 0;
  while (first < before.length && before[first] === after[first]) first++;
  const next = (lines: string[], sign: string): string[] =>
    lines.slice(first, first + 10).map((line) => sign + line);
  return [
    `@@ from line ${first + 1}; much more differs @@`,
    ...next(before, '-'),
    ...next(after, '+'),
  ];
}

function shorten(line: string): string {
  return line.length > SHOWN_COLUMNS ? `${line.slice(0, SHOWN_COLUMNS)}…` : line;
}

/** Names the differences that a diff shows badly. */
function hints(before: string, after: string): string[] {
  const agreeWithout = (pattern: RegExp): boolean =>
    before.replace(pattern, '') === after.replace(pattern, '');
  if (agreeWithout(/\r/g)) return ['note: only the line ends differ (CRLF and LF)'];
  if (agreeWithout(/^\ufeff|\r/g)) return ['note: one of the two starts with a byte-order mark'];
  if (agreeWithout(/\s/g)) return ['note: only white space differs'];
  if (before.startsWith('\ufffd\ufffd')) return ['note: the expected output looks like UTF-16'];
  return [];
}
