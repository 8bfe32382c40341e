import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffListings } from '../../web/phases/optimiser/diff.ts';

const numbered = (count: number, prefix = 'line') =>
  Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
const diff = (before: string[], after: string[], whole = false) =>
  diffListings({ before: before.join('\n'), after: after.join('\n'), whole });

test('a whole diff holds every line of both texts in order, and pairs only equal ones', () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { maxLength: 30 });
  const property = fc.property(lines, lines, (before, after) => {
    const rows = diff(before, after, true);
    expect([...rows.before].filter((line) => line >= 0)).toEqual([...before.keys()]);
    expect([...rows.after].filter((line) => line >= 0)).toEqual([...after.keys()]);
    rows.before.forEach((line, row) => {
      if (line >= 0 && rows.after[row] >= 0) expect(after[rows.after[row]]).toBe(before[line]);
    });
  });
  fc.assert(property, { seed: 1 });
});

test('lines far from a change are folded', () => {
  const rows = diff(numbered(21), numbered(21).with(10, 'other'));
  expect([...rows.skipped]).toEqual([7, 0, 0, 0, 0, 0, 0, 0, 0, 7]);
  expect(rows).toMatchObject({ added: 1, removed: 1 });
});

test('a change of indentation is no change', () => {
  expect(diff(['block', '  a', 'end'], ['a'])).toMatchObject({ added: 0, removed: 2 });
});

test('texts too unlike to compare count as wholly changed', () => {
  expect(diff(numbered(2500), numbered(2500, 'new'))).toMatchObject({ added: 2500, removed: 2500 });
});
