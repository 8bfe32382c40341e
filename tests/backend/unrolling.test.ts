/** The pass `glassbox-unroll-loops`. */

import { expect, test } from 'vitest';
import { open, run, textAfter, wat } from './support.ts';

const source = (code) => open('source', `var a [4] integer var i, j, n integer input n\n${code}`);
const loopsLeft = () => wat(2).match(/^ *loop /gm)?.length ?? 0;

test.each([
  ['while i < 3 { a[i] = n print i i = i + 1 } print i', '0123'],
  ['i = 3 while i >= 1 { a[i] = n print i i = i - 1 }', '321'],
  ['while true { if i >= 2 { break } a[i] = n print i i = i + 1 }', '01'],
  ['while i < 2 { j = 0 while j < 2 { a[i + j] = n print i, j j = j + 1 } i = i + 1 }', '00011011'],
])('no loop is left of %s', (code, printed) => {
  source(code);
  expect(loopsLeft()).toBe(0);
  expect(run('0')).toBe(printed);
});

test('the counter is a constant in each copy', () => {
  source('while i < 3 { print a[i] + n i = i + 1 }');
  expect(textAfter('glassbox-unroll-loops').match(/i64\.const \d\n *i32\.wrap/g)).toHaveLength(3);
});

test.each([
  ['breaks early', 'if i = n { break } print i i = i + 1', '01'],
  ['takes a turn again', 'print i if j < n { j = j + 1 i = 0 } i = i + 1', '0112'],
  ['skips a turn', 'print i if i = n - 2 { i = 1 } i = i + 1', '02'],
])('a loop that %s still does what it did', (_, body, printed) => {
  source(`while i < 3 { a[i] = 1 ${body} }`);
  expect(run('2')).toBe(printed);
});

test('a subscript fails in the same turn', () => {
  source('while i < 6 { print i a[i + n] = 1 i = i + 1 }');
  expect(run('0')).toBe('01234[subscript-out-of-range on line 2]');
  expect(run('3')).toBe('01[subscript-out-of-range on line 2]');
});

test('the step of a `for` follows each copy', () => {
  open(
    'crux-2022',
    'int a[4]; void main() { int i; for (i = 0; i < 3; i = i + 1) { printInt(a[i] + i); } }',
  );
  expect(loopsLeft()).toBe(0);
  expect(run()).toBe('012');
});

test('a long loop is left alone', () => {
  source('while i < 17 { print a[i / 5] i = i + 1 }');
  expect(loopsLeft()).toBe(1);
});
