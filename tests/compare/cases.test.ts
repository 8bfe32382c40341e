import { describe, expect, test } from 'vitest';
import {
  generateCases,
  portablePrograms,
  rulesOfOpenProgram,
} from '../../wasm_runtime/generate/cases.ts';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { diagnose } from '../support/execute.ts';

const compiler = await loadNodeCompiler();

async function casesOf(request) {
  const cases = [];
  for await (const made of generateCases(compiler, { seed: 1, invalid: false, ...request }))
    cases.push(made);
  return cases;
}

/** Rules that only a departure uses, and forms that the edition's handout does not have. */
const IN_BITS = [
  'argument ::= number',
  'colon ::=',
  'global_or_not ::= :',
  'if_condition ::= condition',
  'return_statement ::=',
  'semicolon ::=',
];
const BEYOND_THE_HANDOUT = {
  simple: ['primary ::= add_op primary'],
  src3: ['closing ::= closing_name .', 'closing ::= closing_name ;', 'closing_name ::= name'],
  bits: IN_BITS,
  'bits-2022': [...IN_BITS, 'condition ::= ~ condition', 'no_semicolon ::= ;'],
  'source-2016': [
    'repeated ::= statements statement',
    'type ::= IDENTIFIER',
    'variable ::= name [ expression , expression ]',
    'variable_name ::= name [ range , range ]',
  ],
};

describe.each(compiler.languages())('generated $name programs', ({ id: language, family }) => {
  test('use every rule of the grammar, small programs first', () => {
    const programs = portablePrograms(compiler, language, new Random(1));
    const used = new Set();
    const lengths = Array.from({ length: 80 }, () => {
      const { source } = programs.next().value;
      compiler.open({ language, source, strict: true });
      for (const rule of rulesOfOpenProgram(compiler)) used.add(rule);
      return source.length;
    });
    const { rules, symbols } = compiler.ask('grammar');
    const unused = rules
      .filter((_, rule) => !used.has(rule))
      .map(({ left, right }) => [symbols[left], '::=', ...right.map((s) => symbols[s])].join(' '));
    expect(unused.sort()).toEqual(
      (BEYOND_THE_HANDOUT[language] ?? BEYOND_THE_HANDOUT[family] ?? []).toSorted(),
    );
    const total = (some) => some.reduce((sum, length) => sum + length);
    expect(total(lengths.slice(0, 10)) * 2).toBeLessThan(total(lengths.slice(-10)));
  });

  test('can have exactly one error, of several kinds', async () => {
    const cases = await casesOf({ language, count: 24, invalid: true });
    for (const { source, error } of cases) {
      const errors = diagnose(compiler, { language, source, strict: false }).filter(
        ({ severity }) => severity === 'error',
      );
      expect(errors, source).toMatchObject([{ code: error.code, location: { line: error.line } }]);
    }
    expect(new Set(cases.map(({ error }) => error.code)).size).toBeGreaterThanOrEqual(
      family === 'simple' ? 3 : 5,
    );
  });
});

test('a seed decides the programs, whatever their number', async () => {
  const [few, many, others] = [
    await casesOf({ language: 'crux', count: 2 }),
    await casesOf({ language: 'crux', count: 4 }),
    await casesOf({ language: 'crux', count: 2, seed: 2 }),
  ];
  expect(many.slice(0, 2)).toEqual(few);
  expect(others).not.toEqual(few);
});
