import { expect, test } from 'vitest';
import { allTrials } from '../../cli/compare/programs.ts';
import { Comparison } from '../../wasm_runtime/compare/compare.ts';
import { read } from '../../wasm_runtime/compare/reference.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { BUGS, compilerWith } from './planted-bugs.ts';

const [ours, theirs] = [await loadNodeCompiler(), await loadNodeCompiler()];
const seed = Number(process.env.GLASSBOX_SEED ?? 1);

test.each(BUGS)('$language: $name is found and shrunk', async ({ language, rewrite }) => {
  const subject = compilerWith(theirs, rewrite);
  const comparison = new Comparison(ours, subject, {
    jobs: 1,
    keepGoing: false,
    timeLimitMs: 10_000,
  });
  await comparison.run(allTrials(ours, [], { language, count: 400, seed, invalid: false }));
  expect(comparison.differences).toHaveLength(1);

  const [{ trial, expected, runs }] = comparison.differences;
  expect(read(ours, trial).audit?.findings).toEqual([]);
  const size = ours.ask('tokens').kind.length;
  expect((await subject(trial)).output).not.toBe(expected.output);
  // An SRC3 program needs 30 tokens just to have a subroutine.
  expect(size, trial.source).toBeLessThan(language === 'src3' ? 80 : 70);
  expect(runs).toBeLessThanOrEqual(100);
});
