import { expect, test } from 'vitest';
import { rewriteNames } from '../../wasm_runtime/workbench/grammar.ts';
import { ask, productionsOf, randomGrammar, seeds, sentencesOf, textOf } from './support.ts';

const rewritten = (text, rewrite, levels?) => ask('grammarRewrite', text, { rewrite, levels });
const isLl1 = (text) => ask('grammarMethod', text, { method: 'll1' }).fits;

test.each(rewriteNames.filter((name) => name !== 'bnf'))(
  'random grammars keep their language under %s',
  (name) => {
    let changed = 0;
    for (const productions of seeds(250).map(randomGrammar)) {
      const before = textOf(productions);
      const { text, remaining } = rewritten(before, name);
      const isEmpty = ask('grammarSentences', before, { count: 1 }).length === 0;
      if (name === 'll1' && !isEmpty) expect(isLl1(text), before).toBe(remaining.length === 0);
      if (text === before) continue;
      changed++;
      const message = `${before}\n${text}`;
      expect(sentencesOf(productionsOf(text), 5, 'S'), message).toEqual(
        sentencesOf(productions, 5),
      );
      if (name === 'left-recursion')
        expect(ask('grammarRules', text).leftRecursive, message).toEqual([]);
    }
    expect(changed).toBeGreaterThan(15);
  },
);

test('expanded EBNF matches what the same regular expression does', () => {
  const words = sentencesOf(
    [...'abc'].map((x) => ({ left: 'S', right: [x, 'S'] })).concat({ left: 'S', right: [] }),
    5,
  );
  for (const pattern of ['(a|b)*c?', '((ab?)+|c)+', '(a*|b)*c', 'a(b|)(c?)?', '(a+b)*|c+']) {
    const { text } = rewritten(`S : ${pattern.replace(/[abc]/g, "'$&'")} ;`, 'bnf');
    expect(ask('grammarVerdict', text).reading.notation).toBe('textbook');
    const matches = words.filter((word) => new RegExp(`^(${pattern})$`).test(word));
    expect(sentencesOf(productionsOf(text), 5), pattern).toEqual(matches);
  }
});

test.each([
  ['left-recursion', 'E → E + T | T\nT → id', "E → T E'\nE' → + T E' | ε\nT → id"],
  [
    'left-recursion',
    'S -> A a | b\nA -> A c | S d | eps',
    "S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | eps",
  ],
  ['left-factor', 'S -> if c S | if c S else S | x', "S -> if c S S' | x\nS' -> else S | ε"],
  ['left-factor', 'S -> A | B\nA -> x y\nB -> x z\n', "S -> x S'\nS' -> y | z\n"],
  ['left-factor', 'S -> A | B\nA -> x A | a\nB -> x B | b\n', 'S -> x S | a | b\n'],
  [
    'precedence',
    'E -> E * E | E + E | E ^ E | - E | ( E ) | n',
    'E -> E + E1 | E1\nE1 -> E1 * E2 | E2\nE2 -> E3 ^ E2 | E3\nE3 -> - E3 | E4\nE4 -> ( E ) | n',
  ],
  [
    'precedence',
    "%left '*'\n%precedence NEG\n%right '^'\n%%\ne : e '*' e | '-' e %prec NEG | e '^' e | N ;",
    "e -> e '*' e1 | e1\ne1 -> '-' e1 | e2\ne2 -> e3 '^' e1 | e3\ne3 -> N\n",
  ],
  [
    'left-recursion',
    '# Lists\n1. <a> ===> <b> X  # kept\n2. <b> ===> <b> Y\n3. <b> ===> Z\n',
    "# Lists\n1. <a> ===> <b> X  # kept\n2. <b> ===> Z <b'>\n   <b'> ===> Y <b'> | ε\n",
  ],
])('%s of %j', (name, text, expected) => expect(rewritten(text, name).text).toBe(expected));

test('the user may choose the levels', () => {
  expect(rewritten('E -> E + E | E * E | n', 'precedence', 'left *\nright +').text).toBe(
    'E -> E * E1 | E1\nE1 -> E2 + E1 | E2\nE2 -> n',
  );
});

test.each([
  [
    'operators behind a nonterminal',
    '<e> ::= <e> <op> <e> | OP <e> CL | ID\n<op> ::= TK_PLUS | TK_MUL',
  ],
  [
    'calls and assignments',
    'S -> V = E | C\nE -> E + P | P\nP -> V | C\nV -> id | V [ E ]\nC -> id ( E )',
  ],
  ['an optional last comma', 'L -> "[" x { "," x } [ "," ] "]"'],
  ['a nullable symbol before its own start', 'S -> A a b\nA -> a | ε'],
  ['balanced brackets', 'S -> S S | ( S ) | ε'],
  ['recursion behind ε', 'S -> N S x | y\nN -> ε'],
])('ll1 copes with %s', (_, before) => {
  const { text, remaining } = rewritten(before, 'll1');
  expect([isLl1(text), remaining], text).toEqual([true, []]);
  expect(ask('grammarCompare', before, { other: text }).verdict).toBe('agree');
});

test.each([
  ['S -> if c S | if c S else S | x', '`else`'],
  ['S -> A | B\nA -> a A b | c\nB -> a B d d | f', '`a`'],
  ['S -> S a', 'No sentence'],
])('ll1 says what is left of %j', (text, mention) => {
  expect(rewritten(text, 'll1').remaining).toEqual([expect.stringContaining(mention)]);
});

test('a result is quoted when it would otherwise be read differently', () => {
  // Without the recursion, every rule would end in `;`, or `e` would stand alone.
  for (const before of [
    'S -> x ; | S',
    'S -> a e | a b',
    "%%\ns : s '|' | '\\'' | '\\\\' | eps ;",
  ]) {
    const { text, changed } = rewritten(before, 'll1');
    expect([changed, ask('grammarCompare', before, { other: text }).verdict], text).toEqual([
      true,
      'agree',
    ]);
  }
});

test('token patterns outlive a rewrite', () => {
  const { text } = rewritten(
    'list : list NUM | "[" NUM* ;\nNUM = /[0-9]+/\n%skip /,/',
    'left-recursion',
  );
  expect(ask('grammarParse', text, { sentence: '[1,22' }).accepted).toBe(true);
});
