import { describe, expect, test } from 'vitest';
import { type Generated, generators } from '../../wasm_runtime/generate/generators.ts';
import { LARGEST_SIZE } from '../../wasm_runtime/generate/settings.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { type Execution, execute, moduleOf } from '../support/execute.ts';
import { interpretBits } from './bits-interpreter.ts';
import { runWithGcc } from './gcc.ts';

const compiler = await loadNodeCompiler();

const firstSeed = Number(process.env.GLASSBOX_SEED ?? 1);
const count = Number(process.env.GLASSBOX_PROGRAMS ?? 20);
const BATCH = 20;

const seeds = Array.from({ length: count }, (_, index) => firstSeed + index);
const batches = seeds
  .filter((_, index) => index % BATCH === 0)
  .map((_, index) => seeds.slice(index * BATCH, (index + 1) * BATCH));

const wild = (language: string, seed: number) =>
  generators[language](seed, { portable: false, size: LARGEST_SIZE });

/** In the form that runWithGcc gives. */
function transcript({ output, outcome }: Execution): string {
  if (outcome.kind === 'finished') return output;
  if (outcome.kind === 'output-limit') return `${output}[too much output]`;
  return `${output}[${outcome.error.code} on line ${outcome.error.line}]`;
}

function checkAgreement(language: string, seed: number, program: Generated, byGcc?: string): void {
  const label = (build: string) => `${build} on seed ${seed}:\n${program.source}`;
  compiler.open({ language, source: program.source, strict: true });
  expect(
    compiler.ask('verdict').diagnostics.filter(({ severity }) => severity === 'error'),
    label('checking'),
  ).toEqual([]);

  const plain = execute(moduleOf(compiler, { level: 0 }), program.input);
  expect(transcript(plain), label('-O0')).not.toMatch(/\[(trap|too much output)/);
  if (byGcc !== undefined) expect(transcript(plain), label('gcc')).toBe(byGcc);
  if (language.startsWith('bits')) {
    expect(transcript(plain), label('the interpreter')).toBe(
      interpretBits(program.source, program.input),
    );
  }
  expect(execute(moduleOf(compiler, { level: 2 }), program.input), label('-O2')).toEqual(plain);
  const instrumented = moduleOf(compiler, { level: 0, debug: true });
  expect(execute(instrumented, program.input), label('the debug build')).toEqual(plain);
  const resumable = moduleOf(compiler, { level: 0, ownStack: true });
  expect(execute(resumable, program.input), label('its own stack')).toEqual(plain);
}

describe.each(compiler.languages())('all builds agree on generated $name programs', ({ id }) => {
  for (const batch of batches) {
    test(`${id} seeds ${batch[0]} to ${batch.at(-1)}`, () => {
      const programs = batch.map((seed) => wild(id, seed));
      const originals = programs.flatMap(({ original }) => original ?? []);
      const byGcc = originals.length > 0 ? runWithGcc(originals) : [];
      expect(byGcc).toHaveLength(originals.length);
      for (const [index, seed] of batch.entries())
        checkAgreement(id, seed, programs[index], byGcc[index]);
    });
  }
});

/** Agreement would prove little if every program stopped at once, or if none ever failed. */
test.each([
  ['simple', ['input-ended']],
  ['crux', ['input-ended', 'division-by-zero', 'subscript-out-of-range']],
  ['source', ['input-ended', 'division-by-zero', 'subscript-out-of-range', 'no-value-returned']],
  ['src3', ['input-ended', 'subscript-out-of-range', 'no-value-returned']],
  ['bits', ['input-ended', 'division-by-zero']],
  ['bits-2022', ['input-ended', 'division-by-zero', 'member-not-live']],
])('most generated %s programs finish, and some fail', (language, failures) => {
  const endings = Array.from({ length: 60 }, (_, index) => {
    const { source, input } = wild(language, index + 1);
    compiler.open({ language, source, strict: true });
    const { outcome } = execute(moduleOf(compiler, { level: 0 }), input);
    return outcome.kind === 'failed' ? outcome.error.code : outcome.kind;
  });
  expect(endings.filter((ending) => ending === 'finished').length).toBeGreaterThan(30);
  expect(endings).toEqual(expect.arrayContaining(failures));
});
