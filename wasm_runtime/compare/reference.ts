/** What Glassbox makes of a program, which is what another compiler is held to. */

import type { Compiler } from '../compiler/compiler.ts';
import type { Audit, Diagnostic, Program } from '../compiler/results.ts';
import { integerBitsOf } from '../generate/settings.ts';
import { withRunner } from '../node/pool.ts';
import { InputReader } from '../run/input.ts';
import { OutputBuffer } from '../run/output.ts';
import { runModule } from '../run/run.ts';

export interface Trial extends Program {
  input: string;
}

/** The errors that a compiler must refuse a program for, or else how its run goes. */
export type Reading = { errors: Diagnostic[]; audit?: never } | { errors?: never; audit: Audit };

const OUTPUT_LIMIT = 16 << 20;

/** Opens the program in `compiler`. */
export function read(compiler: Compiler, trial: Trial): Reading {
  compiler.open(trial);
  const request = { input: trial.input, integerBits: integerBitsOf(trial.language) };
  const audit = compiler.ask('audit', request);
  if (audit) return { audit };
  return {
    errors: compiler.ask('verdict').diagnostics.filter((each) => each.severity === 'error'),
  };
}

/** The lines of the input that the program read from. */
export function usedInput({ input }: Trial, { inputUsed, findings }: Audit): string {
  const lineEnd = input.indexOf('\n', inputUsed - 1);
  const isKnown = findings.every(({ hazard }) => hazard !== 'too-long');
  if (isKnown && inputUsed === 0) return '';
  return isKnown && lineEnd >= 0 ? input.slice(0, lineEnd + 1) : input;
}

/** What the open program prints; undefined unless it runs to its end in time. */
export async function outputOf(
  compiler: Compiler,
  { input }: Trial,
  { findings }: Audit,
  timeLimitMs: number,
): Promise<string | undefined> {
  const isLong = findings.some(({ hazard }) => hazard === 'too-long');
  const module = compiler.ask('module', { level: isLong ? 2 : 0 });
  if (!module) return undefined;

  const batches: Uint8Array[] = [];
  const keep = (bytes: Uint8Array): void => void batches.push(bytes.slice());
  // A program that the audit saw to its end needs no guard, and runs sooner on this thread.
  const outcome = isLong
    ? await withRunner((runner) =>
        runner.run(module, { input, timeLimitMs, outputLimit: OUTPUT_LIMIT, onOutput: keep }),
      )
    : runModule(new WebAssembly.Module(module as Uint8Array<ArrayBuffer>), {
        input: new InputReader(input),
        output: new OutputBuffer({ limit: OUTPUT_LIMIT, deliver: keep }),
      });
  return outcome.kind === 'finished' ? Buffer.concat(batches).toString() : undefined;
}
