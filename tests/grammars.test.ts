import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { listPrograms } from './support/programs.ts';

const REDUCE = 1;
const compiler = await loadNodeCompiler();

test.each(compiler.languages())("the test programs use every rule of $name's grammar", ({ id }) => {
  const used = new Set();
  for (const { language, source } of listPrograms()) {
    if (language !== id) continue;
    compiler.open({ language, source, strict: false });
    const { steps, errors } = compiler.ask('parserTrace');
    if (errors.length > 0) continue;
    for (const [step, action] of steps.action.entries()) {
      if (action === REDUCE) used.add(steps.detail[step]);
    }
  }
  const { rules, symbols } = compiler.ask('grammar');
  const unused = rules
    .filter((_, rule) => !used.has(rule))
    .map(({ left, right }) => [symbols[left], '::=', ...right.map((s) => symbols[s])].join(' '));
  expect(unused).toEqual([]);
});
