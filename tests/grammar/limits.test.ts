import { expect, test } from 'vitest';
import { methods, rewriteNames } from '../../wasm_runtime/workbench/grammar.ts';
import { ask } from './support.ts';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
const limits = ask('grammarLimits', '');

test.each([
  ['text', `S -> a ${' '.repeat(limits.textBytes)}`],
  ['productions', lines(limits.productions + 1, (i) => `N${i} -> a`)],
  ['terminals', lines(1001, (i) => `S -> t${i}`)],
  ['symbols', `S -> ${'a '.repeat(50_001)}`],
  ['nested', `S -> ${'('.repeat(5000)} "(" ${')'.repeat(5000)}`],
  ['productions', `%name x\na ::= ${'A|B '.repeat(60)}.`],
])('a grammar with too much is refused: %s', (_, text) => {
  expect(ask('grammarVerdict', text).diagnostics).toMatchObject([{ code: 'too-large' }]);
});

test('past the limit on states, the other methods still answer', () => {
  // Each of 150 contexts gives a chain of 150 states a lookahead of its own.
  const text = `${lines(150, (i) => `S -> p${i} A q${i}`)}\nA -> ${'x '.repeat(150)}`;
  const verdicts = methods.map((method) => ask('grammarMethod', text, { method }));
  expect(verdicts.map(({ fits }) => fits)).toEqual([true, true, true, true, null]);
  expect(verdicts[4].refusal).toContain(`${limits.states} states`);
  expect(ask('grammarParse', text, { sentence: '', method: 'lr1' })).toBeNull();
});

test('a sentence may reach the limit on tokens, and not pass it', () => {
  const parse = (count, method) =>
    ask('grammarParse', 'S -> a S | ε', { sentence: 'a '.repeat(count), method });
  for (const method of methods) expect(parse(limits.sentenceTokens, method).accepted).toBe(true);
  expect(parse(limits.sentenceTokens + 1, 'll1').rejection.message).toContain('limit');
});

test.each([
  [
    'sentences that double with each rule',
    `${lines(80, (i) => `N${i} -> N${i + 1} N${i + 1}`)}\nN80 -> a | a`,
  ],
  ['empty trees that double', `${lines(80, (i) => `N${i} -> N${i + 1} N${i + 1}`)}\nN80 -> a | ε`],
  ['a long loop', `${lines(1500, (i) => `N${i} -> N${i + 1} a`)}\nN1500 -> N0 | b`],
  [
    'recursion that doubles when written out',
    lines(40, (i) => `N${i} -> N${(i + 39) % 40} a | N${(i + 39) % 40} b | c`),
  ],
  ['a long nullable rule', `S -> ${'A '.repeat(1000)} S | b\nA -> a | ε`],
  ['many equal rules', lines(500, () => 'S -> a')],
])('every question is answered for %s', (_, text) => {
  expect(ask('grammarVerdict', text).ok).toBe(true);
  for (const method of methods) {
    const { conflictCount } = ask('grammarMethod', text, { method });
    expect(ask('grammarConflicts', text, { method, count: 3 })).toHaveLength(
      Math.min(conflictCount, 3),
    );
    expect(ask('grammarParse', text, { sentence: 'a a', method }).method).toBe(method);
  }
  expect(ask('grammarAmbiguity', text).summary).not.toBe('');
  expect(ask('grammarCompare', text, { other: text }).verdict).toBe('agree');
  expect(ask('grammarSentences', text, { count: 3, seed: 1 }).length).toBeLessThanOrEqual(3);
  for (const rewrite of rewriteNames) {
    expect(ask('grammarVerdict', ask('grammarRewrite', text, { rewrite }).text).ok).toBe(true);
  }
});
