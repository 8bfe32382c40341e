import { describe, expect, test } from 'vitest';
import { largeGrammar } from '../../bench/large-grammar.ts';
import { methods } from '../../wasm_runtime/workbench/grammar.ts';
import {
  ask,
  countTrees,
  leavesOfValidTree,
  randomGrammar,
  seeds,
  sentencesOf,
  TERMINALS,
  textOf,
} from './support.ts';

const EXPRESSIONS = 'E -> T R\nR -> + T R | ε\nT -> ( E ) | id';

function wordsUpTo(length) {
  if (length === 0) return [''];
  return ['', ...wordsUpTo(length - 1).flatMap((word) => TERMINALS.map((letter) => word + letter))];
}

describe('parsing', () => {
  test('every method accepts just the sentences of a random grammar, conflicts or not', () => {
    for (const productions of seeds(50).map(randomGrammar)) {
      const text = textOf(productions);
      const language = countTrees(productions, 5);
      for (const sentence of new Set([...wordsUpTo(3), ...[...language.keys()].slice(-10)])) {
        for (const method of methods) {
          const { accepted, tree } = ask('grammarParse', text, { sentence, method });
          expect(accepted, `${method} "${sentence}"\n${text}`).toBe(language.has(sentence));
          if (accepted) expect(leavesOfValidTree(text, tree).join('')).toBe(sentence);
        }
      }
    }
  });

  test.each(methods)('%s says where a sentence fails, and all that could stand there', (method) => {
    const rejectionOf = (sentence) =>
      ask('grammarParse', EXPRESSIONS, { sentence, method }).rejection;
    expect(rejectionOf('(id+id')).toMatchObject({
      start: 6,
      message: 'Found the end of the input where `+` or `)` was expected.',
    });
    expect(rejectionOf('id ) id')).toMatchObject({
      start: 3,
      end: 4,
      message: 'Found `)` where `+` or the end of the input was expected.',
    });
    expect(rejectionOf('id + idle').message).toBe(
      'Found `idle`, which is no terminal, where `(` or `id` was expected.',
    );
    expect(rejectionOf('"id" + id $')).toBeUndefined();
  });

  test('the traces hold every stack', () => {
    const { symbols } = ask('grammarRules', EXPRESSIONS);
    const stacksOf = ({ steps, entries }) =>
      [...steps.top].map((top) => {
        const stack = [];
        for (let at = top; at >= 0; at = entries.below[at]) stack.push(symbols[entries.symbol[at]]);
        return stack.join(' ');
      });
    const parse = (method) => ask('grammarParse', EXPRESSIONS, { sentence: 'id', method });
    expect(stacksOf(parse('ll1').topDown)).toEqual(['T R', 'id R', 'R', '', '']);
    expect(stacksOf(parse('lalr1').bottomUp)).toEqual(['id', 'T', 'R T', 'E', 'E']);
  });

  test('precedence shapes the tree, and %nonassoc rejects', () => {
    const text = '%nonassoc <\n%left +\n%right ^\nE -> E < E | E + E | E ^ E | n';
    const parse = (sentence) => ask('grammarParse', text, { sentence });
    const rulesOf = (sentence) =>
      parse(sentence)
        .tree.rule.filter((rule) => rule > 0)
        .join('');
    expect([rulesOf('n+n+n'), rulesOf('n^n^n'), rulesOf('n^n+n')]).toEqual([
      '22444',
      '34344',
      '23444',
    ]);
    expect(parse('n<n<n')).toMatchObject({
      accepted: false,
      notes: [expect.stringContaining('precedence')],
    });
  });

  test('with token patterns, a sentence is real text', () => {
    const text = `S -> let NAME = NUM S | ε
      digit = /[0-9]/
      NUM = /{digit}+/
      NAME = /[a-zé]+/
      %skip /#.*/`.replaceAll('      ', '');
    const { bottomUp, tree } = ask('grammarParse', text, {
      sentence: 'let lé=42 # no\nlet letter = 7',
    });
    expect(leavesOfValidTree(text, tree).join(' ')).toBe('let NAME = NUM let NAME = NUM');
    expect([bottomUp.input.start[3], bottomUp.input.end[3]]).toEqual([7, 9]);
    expect(ask('grammarParse', text, { sentence: 'let ?' }).rejection.message).toContain(
      'no token matches',
    );
    expect(ask('grammarVerdict', text).diagnostics).toEqual([]);
    for (const sentence of ask('grammarSentences', text, { count: 3 })) {
      expect(ask('grammarParse', text, { sentence }).accepted).toBe(true);
    }
    expect(ask('grammarVerdict', 'S -> N\nN = /(/').ok).toBe(false);
  });
});

test('generated sentences are the shortest, or at least sentences', () => {
  for (const productions of seeds(100).map(randomGrammar)) {
    const text = textOf(productions);
    const listed = ask('grammarSentences', text, { count: 60 }).map((each) =>
      each.replaceAll(' ', ''),
    );
    expect(listed.filter(({ length }) => length <= 3).sort(), text).toEqual(
      sentencesOf(productions, 3),
    );
    for (const sentence of ask('grammarSentences', text, { count: 2, seed: 7 })) {
      expect(ask('grammarParse', text, { sentence }).accepted, `${sentence}\n${text}`).toBe(true);
    }
  }
});

describe('ambiguity', () => {
  test('every proof is two trees of one sentence, and no short ambiguity is missed', () => {
    let proofs = 0;
    for (const productions of seeds(300).map(randomGrammar)) {
      const text = textOf(productions);
      const found = ask('grammarAmbiguity', text);
      if (found.verdict !== 'ambiguous') {
        expect([...countTrees(productions, 6).values()], text).not.toContain(2);
        continue;
      }
      const { symbols } = ask('grammarRules', text);
      for (const tree of found.trees) {
        expect(leavesOfValidTree(text, tree), text).toEqual(
          found.sentence.map((each) => symbols[each]),
        );
      }
      expect(found.trees[0].rule, text).not.toEqual(found.trees[1].rule);
      proofs++;
    }
    expect(proofs).toBeGreaterThan(80);
  });

  test('a dangling else is found among 600 productions', () => {
    const text = largeGrammar(12);
    const { trees } = ask('grammarAmbiguity', text);
    expect(leavesOfValidTree(text, trees[0])).toEqual(leavesOfValidTree(text, trees[1]));
    expect(leavesOfValidTree(text, trees[0])).toContain('ELSE');
  });

  test.each([
    ['none-found', 'S -> a S a | b S b | ε'],
    ['unambiguous', 'S -> a A d | b B d | a B f | b A f\nA -> c\nB -> c'],
    ['settled', '%left +\nE -> E + E | n'],
    ['ambiguous', '%left +\nE -> E + E | E * E | n'],
  ])('%s: %j', (verdict, text) => expect(ask('grammarAmbiguity', text).verdict).toBe(verdict));
});

describe('comparison', () => {
  test('finds a shortest sentence that only one derives', () => {
    let differing = 0;
    for (const seed of seeds(150)) {
      const one = randomGrammar(seed);
      // The last rule gets one more terminal, which may or may not matter.
      const other = one.with(-1, { ...one.at(-1), right: [...one.at(-1).right, 'a'] });
      const [inOne, inOther] = [one, other].map((each) => countTrees(each, 6));
      const lengths = [...inOne.keys(), ...inOther.keys()]
        .filter((sentence) => inOne.has(sentence) !== inOther.has(sentence))
        .map(({ length }) => length);
      const found = ask('grammarCompare', textOf(one), { other: textOf(other) });
      if (lengths.length === 0) {
        expect(found.sentence?.length ?? found.length, textOf(one)).toBeGreaterThan(6);
        continue;
      }
      const sentence = found.sentence.join('');
      expect(sentence.length, textOf(one)).toBe(Math.min(...lengths));
      expect([inOne.has(sentence), inOther.has(sentence)]).toEqual([
        found.derivedBy === 'this',
        found.derivedBy === 'other',
      ]);
      differing++;
    }
    expect(differing).toBeGreaterThan(40);
  });

  test('sees a difference far past what could be listed', () => {
    const any = 'X -> a | b | c | d';
    const found = ask('grammarCompare', `S -> X S | ε\n${any}`, {
      other: `S -> ${'O '.repeat(25)}\nO -> X | ε\n${any}`,
    });
    expect([found.derivedBy, found.sentence.length]).toEqual(['this', 26]);
  });

  test("names the other grammar's first error", () => {
    expect(ask('grammarCompare', 'S -> a', { other: '\n<s> -> <t>' }).summary).toBe(
      'The other grammar has an error on line 2: `<t>` has no rule.',
    );
  });
});
