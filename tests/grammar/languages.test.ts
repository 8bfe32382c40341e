import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { listPrograms } from '../support/programs.ts';
import { ask, productionsOf } from './support.ts';

const REDUCE = 1;
const compiler = await loadNodeCompiler();

function reductionsOf({ steps }, { rules, symbols }) {
  return [...steps.detail]
    .filter((_, step) => steps.action[step] === REDUCE)
    .map((rule) => [rules[rule].left, ...rules[rule].right].map((each) => symbols[each]).join(' '));
}

test.each(compiler.languages())(
  "the workbench parses by $name's grammar as lemon does",
  ({ id }) => {
    compiler.open({ language: id, source: '', strict: false });
    const text = compiler.ask('grammarText');
    const lemon = compiler.ask('grammar');
    const ours = ask('grammarRules', text);
    expect(productionsOf(text)).toHaveLength(lemon.rules.length);
    expect(ask('grammarMethod', text, { method: 'lalr1' }).fits).toBe(true);

    let parsed = 0;
    for (const { source } of listPrograms()
      .filter(({ language }) => language === id)
      .slice(0, 60)) {
      compiler.open({ language: id, source, strict: false });
      const trace = compiler.ask('parserTrace');
      if (trace.errors.length > 0 || trace.input.symbol.length > 1000) continue;
      const sentence = [...trace.input.symbol.slice(0, -1)]
        .map((each) => lemon.symbols[each])
        .join(' ');
      const { bottomUp } = ask('grammarParse', text, { sentence, method: 'lalr1' });
      expect(reductionsOf(bottomUp, ours), source).toEqual(reductionsOf(trace, lemon));
      parsed++;
    }
    expect(parsed).toBeGreaterThan(0);
  },
);
