import fc from 'fast-check';
import { expect, test } from 'vitest';
import { colour, irSyntax, watSyntax } from '../../web/phases/code/syntax.ts';
import { Lines, longestLine } from '../../web/phases/common/lines.ts';
import { label } from '../../web/phases/common/text.ts';

test('a label is one short line that XML can hold', () => {
  expect(label('a\nb\u0001\ud800\uffff', 10)).toBe('a↵b␁\ufffd\ufffd');
  expect(label('😀'.repeat(9), 3)).toBe('😀😀…');
  expect(label('abc', 3)).toBe('abc');
});

test('lines are cut out with or without a last line end', () => {
  for (const text of ['a\n\nlong', 'a\n\nlong\n']) {
    const lines = new Lines(text);
    expect([lines.count, lines.width, lines.at(1), lines.at(2)]).toEqual([3, 4, '', 'long']);
  }
});

test('colouring never changes a line', () => {
  const property = fc.property(
    fc.string(),
    fc.constantFrom(irSyntax, watSyntax),
    (line, syntax) => {
      expect(
        colour(line, syntax)
          .map(({ text }) => text)
          .join(''),
      ).toBe(line);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('WebAssembly text is coloured by the role of each word', () => {
  const pieces = colour('(local $i64 i64) (i64.const -1) ";; no" ;; yes', watSyntax);
  expect(Object.fromEntries(pieces.map((piece) => [piece.text, piece.class]))).toMatchObject({
    local: 'keyword',
    $i64: 'name',
    i64: 'type',
    'i64.const': 'keyword',
    '-1': 'number',
    '";; no"': 'string',
    ';; yes': 'comment',
  });
});

test('a wide character counts as two columns, in the part of a line that is shown', () => {
  expect(new Lines('abcde\n漢字語').width).toBe(6);
  expect(new Lines(`${'a'.repeat(longestLine - 1)}漢字語`).width).toBe(longestLine + 1);
});
