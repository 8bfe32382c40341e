import { expect, test } from 'vitest';
import { Comparison } from '../../wasm_runtime/compare/compare.ts';
import { portablePrograms } from '../../wasm_runtime/generate/cases.ts';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { runWithGcc } from '../generators/gcc.ts';

const compiler = await loadNodeCompiler();
const count = Number(process.env.GLASSBOX_PROGRAMS ?? 24);
const seed = Number(process.env.GLASSBOX_SEED ?? 1);

test.each(['crux', 'crux-2022', 'source', 'source-2016', 'src3'])(
  'gcc, with 32-bit ints that trap on overflow, is not blamed for any %s program',
  { timeout: 600_000 },
  async (language) => {
    const supply = portablePrograms(compiler, language, new Random(seed));
    const programs = Array.from({ length: count }, () => supply.next().value);
    const outputs = runWithGcc(
      programs.map(({ original }) => original),
      ['-DAS_A_STUDENT_MIGHT', '-ftrapv'],
    );
    const subject = async ({ source }) => {
      const output = outputs[programs.findIndex((program) => program.source === source)] ?? '';
      return { ending: 'succeeded', detail: '', output, errorOutput: '' };
    };

    const comparison = new Comparison(compiler, subject, {
      jobs: 1,
      keepGoing: false,
      timeLimitMs: 10_000,
    });
    await comparison.run(
      programs.map((program) => ({ ...program, language, strict: true, name: '' })).values(),
    );
    expect(comparison.differences.map(({ original }) => original.source)).toEqual([]);
    expect(comparison.compared).toBe(count);
  },
);
