import { expect, test } from 'vitest';
import { columnsOf, innermost, matchConstruct } from '../../web/phases/common/spans.ts';

const span = (start: number, end = start) => ({ start, end });
// `x = a+bc;` as a statement, its sum, the two operands, and a row that came from nowhere.
const rows = columnsOf([span(0, 9), span(4, 8), span(4, 5), span(6, 8), span(-1)]);
const marks = (target: { start: number; end: number }) =>
  [0, 1, 2, 3, 4].map(matchConstruct(rows, target).mark);

test('a construct marks its own rows and those of its parts', () => {
  expect(marks(span(4, 8))).toEqual([undefined, 'whole', 'part', 'part', undefined]);
});

test('a token with no row of its own stands for the construct around it', () => {
  expect(marks(span(5, 6))).toEqual(marks(span(4, 8)));
  expect(matchConstruct(rows, span(2, 3)).row).toBe(0);
});

test('a place outside every row marks none', () => {
  expect(matchConstruct(rows, span(20, 21)).row).toBe(-1);
});

test('a caret between two rows belongs to the second, whichever is listed first', () => {
  expect(innermost(columnsOf([span(0, 1), span(1, 5)]), span(1))).toBe(1);
  expect(innermost(columnsOf([span(1, 5), span(0, 1)]), span(1))).toBe(0);
});

test('of nodes with one span, the deepest is found', () => {
  expect(innermost(columnsOf([span(0, 5), span(0, 5)]), span(2))).toBe(1);
});
