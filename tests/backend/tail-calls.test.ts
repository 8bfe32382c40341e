/** The pass `glassbox-loop-tail-calls`. */

import { expect, test } from 'vitest';
import { execute, moduleOf } from '../support/execute.ts';
import { compiler, open, run, textAfter } from './support.ts';

const source = (routine, main) =>
  open('source', `var n, sum integer\n${routine}\ninput n ${main} print " ", sum`);
const loops = () => textAfter('glassbox-loop-tail-calls', 'f').includes('$turns');

test('arguments are all evaluated before any parameter changes', () => {
  source(
    'func f(k, a, b integer) integer { if k = 0 { return (a) } return (f(k - 1, b, a + b)) }',
    'print f(n, 0, 1)',
  );
  expect(loops()).toBe(true);
  expect(['0', '7', '8', '30'].map(run)).toEqual(['0 0', '13 0', '21 0', '832040 0']);
});

test.each([
  ['in the last `if`', 'if k > 0 { f(k - 1) }', ' 210'],
  ['before a return', 'if k > 0 { f(k - 1) return } sum = -sum', ' -210'],
])('a call %s starts again with fresh variables', (_, ending, printed) => {
  source(`func f(k integer) { var own integer own = own + k sum = sum + own ${ending} }`, 'f(n)');
  expect(loops()).toBe(true);
  expect(run('20')).toBe(printed);
});

test.each([
  ['has work left', 'if k > 0 { f(k - 1) } sum = sum * 2 + k', ' 11'],
  ['is in a loop', 'while k > 0 { k = k - 1 sum = sum + 1 f(k) }', ' 7'],
  ['prints', 'print k if k > 0 { f(k - 1) }', '3210 0'],
])('a call stays if the routine %s', (_, body, printed) => {
  source(`func f(k integer) { ${body} }`, 'f(n)');
  expect(loops()).toBe(false);
  expect(run('3')).toBe(printed);
});

test('a call stays if the routine prints through another', () => {
  source(
    `func show(k integer) { while true { print k return } }
     func f(k integer) { show(k) if k > 0 { f(k - 1) } }`,
    'f(n)',
  );
  expect(loops()).toBe(false);
  expect(run('3')).toBe('3210 0');
});

test('a function that reaches its end still fails there', () => {
  source('func f(k integer) integer { if k > 0 { return (f(k - 1)) } }', 'print f(n)');
  expect(loops()).toBe(true);
  expect(run('3')).toBe('[no-value-returned on line 2]');
});

test.each([false, true])('endless recursion still ends (own stack: %s)', (ownStack) => {
  source('func f(k integer) { sum = k f(k + 1) }', 'f(n)');
  expect(loops()).toBe(true);
  const { outcome } = execute(moduleOf(compiler, { level: 2, ownStack }), '0');
  expect(outcome.error.code).toBe('recursion-too-deep');
});
