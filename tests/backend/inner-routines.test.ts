/** The passes `glassbox-inline-inner` and `glassbox-inline-helpers`. */

import { describe, expect, test } from 'vitest';
import { open, run, textAfter } from './support.ts';

/** `outer` has a variable `sum`, and prints it at the end. */
function source(inner, body) {
  open(
    'source',
    `var n integer func outer(k integer) { var sum integer\n${inner}\n${body} print sum }
     input n outer(n)`,
  );
}
const outer = () => textAfter('glassbox-inline-inner', 'outer');

test('the variables that it shared leave memory, though it calls the routine around it', () => {
  source(
    'func add(more integer) { sum = sum + k * more if more = 1 and k > 1 { outer(k - 1) } }',
    'add(1) add(2)',
  );
  expect(textAfter('glassbox-inline-formulas', 'outer')).toContain('$frame');
  expect(outer()).not.toMatch(/\$frame|call \$add/);
  expect(run('3')).toBe('369');
});

test('an early return skips only the rest of its own copy', () => {
  source(
    'func add(more integer) { if more > k { print "!" return } sum = sum + more }',
    'add(1) add(5) add(2)',
  );
  expect(outer()).not.toContain('call $add');
  expect(run('3')).toBe('!3');
});

test('each copy starts with fresh variables, and its result is stored last', () => {
  source(
    `func upTo() integer { var i, s integer
       while i < k { i = i + 1 s = s + sum + i } if s > 9 { return (s) } return (s + 1) }`,
    'sum = upTo() sum = upTo()',
  );
  expect(outer()).not.toContain('call $upTo');
  expect(run('3')).toBe('27');
});

test.each([
  ['returns from a loop', 'while true { sum = sum + 1 if sum = k { return } }', '3'],
  ['returns from deep inside', 'if k > 0 { if k > 5 { return } sum = 1 } sum = sum + 1', '2'],
  ['calls itself', 'sum = sum + 1 if sum < k { f() }', '3'],
  ['has an array', 'var a [2] integer a[1] = k sum = a[1]', '3'],
  [
    'shares its own variable',
    'var s integer func g() { while s < k { s = s + 1 if s = 9 { return } } } g() sum = s',
    '3',
  ],
])('a routine that %s stays', (_, body, printed) => {
  source(`func f() { ${body} }`, 'f()');
  expect(outer()).toContain('call $f');
  expect(run('3')).toBe(printed);
});

test('a function that ends without a value still fails there', () => {
  source('func f() integer { print k if k > 5 { return (1) } }', 'sum = f()');
  expect(run('3')).toBe('3[no-value-returned on line 2]');
});

test('a call inside an expression is inlined, after the operands that come before it', () => {
  source(
    'func more() integer { while sum < k { sum = sum + 2 } print sum return (sum) }',
    'sum = 1 if sum * 100 - more() = 97 { sum = (sum + 1) * more() + sum }',
  );
  expect(outer()).not.toContain('call $more');
  expect(run('3')).toBe('3315');
});

test('a call that may be skipped stays where it is', () => {
  source('func yes() boolean { print "!" return (true) }', 'if k > 5 and yes() { sum = 1 }');
  expect([run('3'), run('6')]).toEqual(['0', '!1']);
});

describe('a routine with var parameters', () => {
  const src3 = (body) =>
    open(
      'src3',
      `P; var a: array[1..3] of int;
       Shift(var x, y: int): int; begin x := x + 1; y := y * 10 + x; write "!"; return 0; end end Shift
       begin var i, j: int; read i; ${body} write i, " ", j, " ", a[1], a[2], a[3]; end end P`,
    );

  test.each([
    ['two variables', 'Shift(i, j);', '!2 2 000'],
    ['one variable twice', 'Shift(i, i);', '!22 0 000'],
    ['an element whose subscript it changes', 'Shift(i, a[i]);', '!2 0 200'],
  ])('is inlined, given %s', (_, call, printed) => {
    src3(call);
    expect(textAfter('glassbox-inline-helpers', 'P')).not.toContain('call $Shift');
    expect(run('1')).toBe(printed);
  });

  test('has its arguments checked at the call', () => {
    src3('Shift(j, a[i]);');
    expect(run('4')).toBe('[subscript-out-of-range on line 3]');
  });
});

test('the main routine keeps its body, though another could inline it', () => {
  open('crux', 'void main() { printInt(7); } void again() { main(); }');
  expect(run()).toBe('7');
});
