/** The pass `glassbox-unroll-loops`. */

import { expect, test } from 'vitest';
import { open, run, textAfter, wat } from './support.ts';

const VARIABLES = 'var a [4] integer var i, j, n, trail integer';
/** Adds a digit to `trail`: the counter plus one. */
const NOTE = 'trail = trail * 10 + i + 1';

/** The code is inside another loop, which runs it once for each input that is not negative. */
const source = (code) =>
  open(
    'source',
    `${VARIABLES} while true { input n if n < 0 { break } i = 0\n${code} } print trail`,
  );
const loopsLeft = () => (wat(2).match(/^ *loop /gm)?.length ?? 0) - 1;

test.each([
  [`while i < 3 { a[i] = n ${NOTE} i = i + 1 } ${NOTE}`, '1234'],
  [`i = 3 while i >= 1 { a[i] = n ${NOTE} i = i - 1 }`, '432'],
  [`while true { if i >= 2 { break } a[i] = n ${NOTE} i = i + 1 }`, '12'],
  [`while i < 2 { j = 0 while j < 2 { a[i + j] = n ${NOTE} j = j + 1 } i = i + 1 }`, '1122'],
  [`repeat { a[i] = n ${NOTE} i = i + 1 } until i = 3`, '123'],
  [`while true { i = i + 2 if i > 5 { break } ${NOTE} }`, '35'],
  [`i = 1 while i * i < 20 { ${NOTE} i = i * 2 }`, '235'],
  [`while i < 3 and i <= n { ${NOTE} i = i + 1 } ${NOTE}`, '12'],
])('no loop is left of %s', (code, printed) => {
  source(code);
  expect(loopsLeft()).toBe(0);
  expect(run('0 -1')).toBe(printed);
});

test('the counter is a constant in each copy', () => {
  source('while i < 3 { a[i] = n i = i + 1 }');
  expect(textAfter('glassbox-unroll-loops').match(/i64\.const \d\n *i32\.wrap/g)).toHaveLength(3);
});

test.each([
  ['breaks early', `if i = n { break } ${NOTE}`, true, '123'],
  ['breaks out of two loops', `if i = n { break 2 } ${NOTE}`, true, '12'],
  ['takes a turn again', `${NOTE} if j < n { j = j + 1 i = 0 }`, false, '12234'],
  ['skips a turn', `${NOTE} if i = n - 2 { i = 1 }`, false, '134'],
])('a loop that %s still does what it did', (_, body, isUnrolled, printed) => {
  source(`while i < 3 { a[i] = 1 ${body} i = i + 1 } ${NOTE}`);
  expect(textAfter('glassbox-unroll-loops') !== textAfter('glassbox-follow-arguments')).toBe(
    isUnrolled,
  );
  expect(run('2 -1')).toBe(printed);
});

test('a division by a constant zero is left to fail', () => {
  source(`while i < 3 { ${NOTE} j = 6 / (1 - i) i = i + 1 }`);
  expect(run('0')).toBe('[division-by-zero on line 2]');
});

test('a subscript fails in the same turn', () => {
  source('while i < 3 { a[i + n] = 1 i = i + 1 } print n');
  expect(loopsLeft()).toBe(0);
  expect(run('1 2')).toBe('1[subscript-out-of-range on line 2]');
});

test('the step of a `for` follows each copy', () => {
  open(
    'crux-2022',
    `int a[4];
     void fill() { int i; for (i = 0; i < 3; i = i + 1) { a[i + 1] = a[i] + i; } }
     void main() { fill(); printInt(a[3]); }`,
  );
  expect(wat(2)).not.toMatch(/^ *loop /m);
  expect(run()).toBe('3');
});

test.each([
  ['is long', 'while i < 17 { a[i / 5] = n i = i + 1 }'],
  ['prints', 'while i < 3 { print a[i] i = i + 1 }'],
  ['reads', 'while i < 3 { input a[i] i = i + 1 }'],
])('a loop that %s is left alone', (_, code) => {
  source(code);
  expect(loopsLeft()).toBe(1);
});

test('a loop that is reached only once is left alone', () => {
  open('source', `${VARIABLES} input n while i < 3 { a[i] = n i = i + 1 } print a[n]`);
  expect(wat(2)).toMatch(/^ *loop /m);
});

test('a variable in memory is zeroed in each turn, with no loop left around it', () => {
  open(
    'source',
    `var i, total integer
     if true { while i < 2 {
       var x integer
       func bump(d integer) { if d > 0 { bump(0) } x = x + 1 }
       bump(0) total = total + x i = i + 1
     } } print total`,
  );
  expect(wat(2)).not.toMatch(/^ *loop /m);
  expect(run()).toBe('2');
});
