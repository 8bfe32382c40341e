import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { measureSlips, SLIP_TARGETS } from './slips.ts';

const compiler = await loadNodeCompiler();
const SAMPLE = { folders: ['public/examples'], seed: 3, programs: 150 };

// One language's sample is too small to hold to within 1%, so the targets are for all together.
test('slips are each reported once, and their fixes undo them', { timeout: 600_000 }, () => {
  const figures = compiler.languages().map((language) => measureSlips(compiler, language, SAMPLE));
  const mean = (name) => figures.reduce((sum, each) => sum + each[name], 0) / figures.length;
  expect(mean('reported')).toBeGreaterThanOrEqual(SLIP_TARGETS.reported);
  expect(mean('extra')).toBeLessThanOrEqual(SLIP_TARGETS.extra);
  for (const [index, { compiles, restores }] of figures.entries()) {
    const { id } = compiler.languages()[index];
    expect(compiles, id).toBeGreaterThanOrEqual(SLIP_TARGETS.compiles);
    expect(restores, id).toBeGreaterThanOrEqual(SLIP_TARGETS.restores);
  }
});
