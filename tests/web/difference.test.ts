import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf, visibleText } from '../../web/exercise/difference.ts';

function shown(expected: string, output: string) {
  const { lines, summary } = differenceOf(expected, output)!;
  return [...lines.map((line) => `${line.before}[${line.changed}]${line.after}`), summary];
}

test('a difference late in a long line is shown with what surrounds it', () => {
  const around = (digit: string) => `${'a'.repeat(5000)}${digit}${'b'.repeat(5000)}`;
  expect(shown(around('1'), around('2'))).toEqual([
    `…${'a'.repeat(40)}[1]${'b'.repeat(40)}…`,
    `…${'a'.repeat(40)}[2]${'b'.repeat(40)}…`,
    'Line 1, column 5001: expected “1”, but found “2”.',
  ]);
});

test.each([
  ['a b', 'a\tb', 'a[‹tab›]b', 'expected a space, but found a tab (U+0009)'],
  ['a b', 'a  b', 'a [·]b', 'expected “b”, but found a space'],
  ['a b', 'a\u00a0b', 'a[‹U+00A0›]b', 'found a no-break space (U+00A0)'],
  ['ab', 'a\u200bb', 'a[‹U+200B›]b', 'found an invisible character (U+200B)'],
  ['ab', 'ab\0', 'ab[‹U+0000›]', 'expected the end of the line'],
  ['cat', 'c\u0430t', 'c[\u0430]t', 'expected “a”, but found “\u0430” (U+0430)'],
  ['😀', '😁', '[😁]', 'column 1'],
])('%j and %j are told apart', (expected, output, line, words) => {
  expect(shown(expected, output).slice(1)).toEqual([line, expect.stringContaining(words)]);
});

test('missing and extra lines are named', () => {
  expect(shown('1\n2', '1').at(-1)).toBe('The output ends before line 2.');
  expect(shown('1', '1\n\n2').at(-1)).toBe('The output should end before line 2.');
});

test('whenever a case fails on its output, the two sides look different', () => {
  const piece = fc.constantFrom('a', 'b', ' ', '\t', '\n', '\r', '\u200b', 'x'.repeat(600));
  const text = fc.string({ unit: piece, maxLength: 6 });
  fc.assert(
    fc.property(text, text, text, text, (start, one, other, end) => {
      const [expected, output] = [start + one + end, start + other + end];
      const difference = differenceOf(expected, output);
      expect(difference === undefined).toBe(visibleText(expected) === visibleText(output));
      if (!difference) return;
      const side = (name: string) =>
        difference.lines
          .filter((line) => line.side === name)
          .map(({ before, changed, after }) => before + changed + after);
      expect(side('expected')).not.toEqual(side('printed'));
      expect([...side('expected'), ...side('printed')].join('')).not.toMatch(/[\t\r\u200b]/);
    }),
    { numRuns: 2000, seed: 1 },
  );
});
