import { expect, test } from 'vitest';
import { methods } from '../../wasm_runtime/workbench/grammar.ts';
import { ask, randomGrammar, seeds, textOf } from './support.ts';

const EXPRESSIONS = 'E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id';
const PREDICTIVE = "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id";

function naming(text) {
  const { symbols } = ask('grammarRules', text);
  return {
    number: (name) => symbols.indexOf(name),
    names: (list) => list.map((symbol) => symbols[symbol]).join(' '),
  };
}

test('the sets of the predictive expression grammar', () => {
  const { number, names } = naming(PREDICTIVE);
  const { nullable, first, follow } = ask('grammarSets', PREDICTIVE);
  const row = (name) => [
    nullable[number(name)],
    names(first[number(name)]),
    names(follow[number(name)]),
  ];
  expect(row('E')).toEqual([false, '( id', '$ )']);
  expect(row("T'")).toEqual([true, '*', '$ + )']);
  expect(row('F')).toEqual([false, '( id', '$ + * )']);
});

test('a reason goes back to a rule that needs none', () => {
  const { number } = naming(PREDICTIVE);
  const request = { set: 'follow', symbol: number('F'), terminal: number('+') };
  expect(ask('grammarReason', PREDICTIVE, request).map(({ text }) => text)).toEqual([
    "`F` can end `T → F T'`, as `T'` is nullable, and `+` is in FOLLOW(`T`).",
    "`E'` comes after `T` in `E → T E'`, and `+` is in FIRST(`E'`).",
    "`+` starts `E' → + T E'`.",
  ]);
  expect(ask('grammarReason', PREDICTIVE, { ...request, terminal: number('id') })).toEqual([]);
});

test('the rounds add each member once, and each has a reason', () => {
  for (const text of seeds(100).map((seed) => textOf(randomGrammar(seed)))) {
    const sets = ask('grammarSets', text);
    for (const set of ['first', 'follow']) {
      const members = sets[set]
        .slice(0, -1)
        .flatMap((list, symbol) => list.map((t) => `${symbol} ${t}`));
      const facts = ask('grammarRounds', text, { set }).rounds.flat();
      expect(facts.map((each) => `${each.symbol} ${each.terminal}`).sort(), text).toEqual(
        members.sort(),
      );
      for (const fact of facts) {
        const chain = ask('grammarReason', text, fact);
        expect(chain[0]).toEqual(fact);
        const { rule, position, terminal } = chain.at(-1);
        const source = rule === 0 ? 0 : ask('grammarRules', text).rules[rule].right[position];
        expect(source, text).toBe(terminal);
      }
    }
  }
});

test.each([
  [EXPRESSIONS, 'slr1 lalr1 lr1', [12, 22]],
  [PREDICTIVE, 'll1 slr1 lalr1 lr1', [16, 30]],
  ['S -> L = R | R\nL -> * R | id\nR -> L', 'lalr1 lr1', [10, 14]],
  ['S -> a A d | b B d | a B f | b A f\nA -> c\nB -> c', 'lr1', [13, 14]],
  ['S -> C C\nC -> c C | d', 'll1 lr0 slr1 lalr1 lr1', [7, 10]],
  ['S -> S a | b', 'slr1 lalr1 lr1', [4, 4]],
])('the methods that fit %j', (text, fitting, states) => {
  const verdict = (method) => ask('grammarMethod', text, { method });
  expect(methods.filter((method) => verdict(method).fits).join(' ')).toBe(fitting);
  expect([verdict('lalr1').states, verdict('lr1').states]).toEqual(states);
});

test('states are numbered as in the Dragon Book', () => {
  const { names } = naming(EXPRESSIONS);
  const around = ask('grammarStatesAround', EXPRESSIONS, { method: 'slr1', state: 4, count: 3 });
  expect(around.map(({ number }) => number)).toEqual([4, 8, 2]);
  const [row] = ask('grammarStates', EXPRESSIONS, { method: 'slr1', from: 9, count: 1 });
  expect(
    row.actions.map(({ symbol, kind, target }) => `${names([symbol])} ${kind} ${target}`),
  ).toEqual(['$ reduce 1', '+ reduce 1', '* shift 7', ') reduce 1']);
  expect(
    ask('grammarStatesAround', EXPRESSIONS, { method: 'slr1', state: 12, count: 3 }),
  ).toBeNull();
});

test.each([
  ['ll1', 'S -> if c S T | x\nT -> else S | ε', 'first/follow', 'if c x', 'else'],
  ['ll1', 'S -> A x | y y A z\nA -> B | ε\nB -> ε', 'first/first', 'y y', 'z'],
  ['lalr1', 'E -> E + E | ( E ) | n', 'shift/reduce', 'n + n', '+'],
  ['lalr1', 'S -> A x | B y | p p A z | p p B z\nA -> c\nB -> c', 'reduce/reduce', 'p p c', 'z'],
])('a conflict of %s in %j has its shortest input', (method, text, kind, input, lookahead) => {
  const { names } = naming(text);
  const conflict = ask('grammarConflicts', text, { method, count: 9 }).at(-1);
  expect([conflict.kind, names(conflict.input), names([conflict.lookahead])]).toEqual([
    kind,
    input,
    lookahead,
  ]);
});

test("a parser that is given a conflict's input meets a conflict", () => {
  let checked = 0;
  for (const text of seeds(300).map((seed) => textOf(randomGrammar(seed)))) {
    const { unreachable, unproductive } = ask('grammarRules', text);
    if (unreachable.length + unproductive.length > 0) continue;
    const { names } = naming(text);
    for (const method of ['ll1', 'lalr1', 'lr1']) {
      for (const { input, lookahead } of ask('grammarConflicts', text, { method, count: 5 })) {
        const sentence = names([...input, lookahead]);
        const { conflictSteps, rejection } = ask('grammarParse', text, { method, sentence });
        expect(
          conflictSteps.length,
          `${method} ${sentence} ${rejection?.message}\n${text}`,
        ).toBeGreaterThan(0);
        checked++;
      }
    }
  }
  expect(checked).toBeGreaterThan(500);
});
