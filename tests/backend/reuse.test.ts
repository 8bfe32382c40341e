/** The pass `glassbox-reuse-loads`. */

import { expect, test } from 'vitest';
import { count, open, run, textAfter } from './support.ts';

const source = (code) =>
  open(
    'source',
    `var a, b [4] integer var i, j, k integer func clear() { while true { a[1] = 0 return } }
     input i, j, a[1], a[2]\n${code}`,
  );
const saved = (pattern) =>
  count(textAfter('glassbox-loop-tail-calls'), pattern) -
  count(textAfter('glassbox-reuse-loads'), pattern);

test.each([
  ['print a[i] * a[i]', 1, '25'],
  ['b[j] = i * 7 print b[j]', 1, '7'],
  ['k = i + 1 print a[k], a[i + 1]', 1, '66'],
  ['if i > 0 and a[i] > 0 { print a[i] } else { print a[i] }', 1, '5'],
  ['k = a[i] b[j] = 9 print k, a[i]', 1, '55'],
  ['k = a[i] a[j] = 9 print k, a[i]', 0, '59'],
  ['k = a[i] clear() print k, a[i]', 0, '50'],
  ['k = a[i] i = i + 1 print k, a[i]', 0, '56'],
  ['if j > 1 { k = a[i] } print k, a[i]', 0, '05'],
  ['k = a[i] if j > 0 { i = 2 } print k, a[i]', 0, '56'],
  ['k = a[i] while j < 3 { print a[i] a[j] = 0 j = j + 1 }', 0, '50'],
])('%s saves %i loads', (code, loads, printed) => {
  source(code);
  expect(saved(/i64\.load/g)).toBe(loads);
  expect(run('1 1 5 6')).toBe(printed);
});

test('a subscript is checked once for arrays of one size, and fails at its first use', () => {
  source('print "x" b[i + j] = 1\nprint a[i + j]');
  expect(saved(/br \$bad_subscript/g)).toBe(1);
  expect([run('1 1 5 6'), run('3 1 5 6')]).toEqual(['x6', 'x[subscript-out-of-range on line 3]']);
});

test('a smaller array has its own check', () => {
  source('{ var c [2] integer print a[i + j]\nprint c[i + j] }');
  expect(run('1 1 5 6')).toBe('6[subscript-out-of-range on line 4]');
});

test('a store through a reference, and an assignment in a subscript, are not missed', () => {
  open(
    'src3',
    `P; var a: array[4] of int; var g: int;
     Show(var x: array[4] of int; var y: int): int; begin var k: int;
       write a[1], g; x[1] := 7; y := 8; write a[1], g, a[k := 1], k; return 0; end end Show
     begin Show(a, g); end end P`,
  );
  expect(run()).toBe('007871');
});
