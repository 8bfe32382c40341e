import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { methods } from '../../wasm_runtime/workbench/grammar.ts';
import { repository } from '../support/programs.ts';

const workbench = await loadNodeWorkbench();
const read = (file: string) => readFileSync(join(repository, 'public/examples', file), 'utf8');
const examples: { language: string; title: string; file: string; input: string }[] = JSON.parse(
  read('workbench.json'),
);
const grammars = examples.filter(({ language }) => language === 'grammar');

/** The methods that each example is there to show as fitting. */
const FITTING: Record<string, string> = {
  Expressions: 'slr1 lalr1 lr1',
  'Expressions, top-down': 'll1 slr1 lalr1 lr1',
  'Ambiguous operators': '',
  'The dangling else': '',
  'LALR(1) but not SLR(1)': 'lalr1 lr1',
  'LR(1) but not LALR(1)': 'lr1',
  'Lists and records in EBNF': 'll1 slr1 lalr1 lr1',
  'A yacc file': 'slr1 lalr1 lr1',
  'A small language': 'll1 slr1 lalr1 lr1',
};

test.each(grammars.filter(({ input }) => input))(
  '$title fits the methods that it says, and accepts its sentence',
  ({ title, file, input }) => {
    const text = read(file);
    const fitting = methods.filter(
      (method) => workbench.ask('grammarMethod', text, { method })?.fits,
    );
    expect(fitting.join(' ')).toBe(FITTING[title]);
    expect(workbench.ask('grammarParse', text, { sentence: read(input) })?.accepted).toBe(true);
  },
);

test('the example with errors has the three that it says', () => {
  const text = read('grammar/10-errors.grammar');
  const marked = (source: string) =>
    workbench
      .ask('grammarVerdict', source)
      .diagnostics.map(({ location }) => source.slice(location.start, location.end));
  expect(marked(text)).toContain('<statment>');
  expect(marked(text.replace('<statment>', '<statement>'))).toEqual(['<loop>', '<comment>']);
});
