/** The passes `glassbox-version-loops` and `glassbox-hoist-loads`. */

import { describe, expect, test } from 'vitest';
import { execute, moduleOf } from '../support/execute.ts';
import { compiler, count, innermostLoops, open, run, textAfter } from './support.ts';

const source = (loop) =>
  open('source', `var a, b [10] integer var i, n, k, sum integer input i, n, k\n${loop}`);
const inEachCopy = (pattern, pass, name) =>
  innermostLoops(textAfter(pass, name)).map((loop) => count(loop, pattern));
const checksOfEachCopy = () => inEachCopy(/br \$bad_subscript/g, 'glassbox-version-loops');
const loadsOfEachCopy = (name) => inEachCopy(/i64\.load/g, 'glassbox-hoist-loads', name);

/** Each value is at or beside an edge: of the arrays, of 32 bits, or of what a product can hold. */
const EDGES = [-1, 0, 1, 2, 8, 9, 10, 11, 2n ** 32n + 1n, 2n ** 62n, 2n ** 63n - 1n, -(2n ** 63n)];

/** Compares the two levels for every `i`, `n` and `k` among the edges. */
function expectLevelsToAgree() {
  const [plain, optimised] = [0, 2].map((level) => moduleOf(compiler, { level }));
  for (const input of EDGES.flatMap((i) =>
    EDGES.flatMap((n) => EDGES.map((k) => `${i} ${n} ${k}`)),
  ))
    expect(execute(optimised, input), input).toEqual(execute(plain, input));
}

/** Ends a loop that would go on for long. */
const COUNT = 'sum = sum + 1 if sum > 12 { break }';

describe('glassbox-version-loops', () => {
  test.each([
    'while i < n { TURN a[i] = 1 i = i + 1 }',
    'while i <= n - 1 { TURN a[i + 1] = 1 i = i + 1 }',
    'while i + 1 < n { TURN a[1 + i] = 1 i = i + 2 }',
    'while i > n { TURN a[i] = 1 i = i - 1 }',
    'while i != n { TURN a[i] = 1 i = i + 1 }',
    'while i < n { TURN a[i] = 1 i = i + k }',
    'while i < n { TURN i = i + 1 a[i] = 1 }',
    'while true { TURN i = i + 1 if i >= n { break } a[i] = 1 }',
    'while i < n { TURN a[n] = 1 i = i + 1 n = n - 1 }',
    'while i < n { TURN a[k] = 1 i = i + 1 }',
    'while i < n { TURN a[k - i] = 1 i = i + 1 }',
    'while i < n { TURN a[i * k + 1] = 1 i = i + 1 }',
    'while i < n { TURN if sum > 1 { i = i + 1 } a[k * 2 + i] = 1 i = i + 1 }',
    'while i < n and a[i + k] = 0 { TURN i = i + 1 }',
  ])('makes a copy with no checks, and fails at the same turn: %s', (loop) => {
    source(`${loop.replace('TURN', `${COUNT} print i`)} print " ", i`);
    expect(checksOfEachCopy()).toEqual([0, 1]);
    expectLevelsToAgree();
  });

  test.each([
    ['is not a straight line', 'while i < n { a[i * i] = 1 i = i + 1 }'],
    ['has a counter that may turn back', 'while i < n { a[i] = 1 i = i + 2 i = i - k }'],
    ['has a limit that runs away', 'while i < n { a[i] = 1 i = i + 2 n = n + 1 }'],
    ['has a counter that may jump its limit', 'while i != n { a[i] = 1 i = i + 2 }'],
    ['comes after a stride', 'while i < n { i = i + k a[i] = 1 }'],
    ['is guarded', 'while i < n { if i >= k { a[i - k] = 1 } i = i + 1 }'],
    [
      'is beside a call of another loop',
      `{ func f() integer { while true { if k > 0 { return (k) } k = 1 } }
         while i < n { a[i] = f() i = i + 1 } }`,
    ],
  ])('makes no copy for a subscript that %s', (_, loop) => {
    source(loop);
    expect(checksOfEachCopy()).toEqual([1]);
  });

  test('a loop that would fail its test, but never reaches the subscript, still runs', () => {
    source('while i < n { if i < 3 { a[k] = 1 } i = i + 1 } print i');
    expect(run('5 8 99')).toBe('8');
  });

  test('a test that `continue` can skip vouches for nothing', () => {
    open(
      'crux',
      `int a[10]; void main() { int i; int n; i = readInt(); n = readInt();
         loop { i = i + 1; if i == 3 { continue; } if i >= n { break; } a[i] = 1; } }`,
    );
    expect(checksOfEachCopy()).toEqual([1]);
  });
});

describe('glassbox-hoist-loads', () => {
  const FILL = 'b[1] = 9 b[2] = 10 b[8] = 1 a[9] = 7';

  test.each([
    ['while i < n { TURN k = k + b[n] i = i + 1 }', [0, 1]],
    ['while i < n { TURN if i > 1 { a[i] = b[b[k]] } i = i + 1 }', [0, 2]],
    ['while i < b[k] { TURN a[i] = n i = i + 1 }', [0, 1]],
    ['while i < n { TURN a[k] = a[k] * 2 + a[i] i = i + 1 }', [1, 2]],
  ])('reads once what every turn would read: %s', (loop, loads) => {
    source(`${FILL} ${loop.replace('TURN', COUNT)} print i, k, a[1], a[2], a[9]`);
    expect(loadsOfEachCopy()).toEqual(loads);
    expectLevelsToAgree();
  });

  test('leaves a load that a store to another element may change', () => {
    source('a[2] = 1 while i < n { a[i] = a[k] + 1 i = i + 1 } print a[1], a[2], a[3]');
    expect(run('1 4 2')).toBe('223');
  });

  test('leaves a load that another name or a call may change', () => {
    open(
      'src3',
      `P; var a: array[4] of int; var n: int;
       Bump(var x: array[4] of int): int; begin x[0] := x[0] + 1; return 0; end end Bump
       Sum(var x, y: array[4] of int): int; begin var i, s: int;
         while i < n do y[i] := y[i] + 1; s := s * 10 + x[1]; i := i + 1; end while;
         while i > 0 do Bump(y); s := s * 10 + a[0]; i := i - 1; end while;
         return s; end end Sum
       begin read n; write Sum(a, a); end end P`,
    );
    expect(run('3')).toBe('11234');
  });
});
