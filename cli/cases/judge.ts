/** Decides whether one case passes. */

import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { OptimisationLevel, Verdict } from '../../wasm_runtime/compiler/results.ts';
import { loadProgram } from '../../wasm_runtime/node/program-module.ts';
import type { Runner, RunnerOutcome } from '../../wasm_runtime/node/runner.ts';
import { type ProgramOptions, readBytes, readProgram, readText } from '../files.ts';
import { Reporter } from '../messages/reporter.ts';
import { plain } from '../messages/text.ts';
import { CommandError } from '../status.ts';
import { diffOutputs } from './diff.ts';
import { type Case, hasExpectation } from './discover.ts';

export interface JudgeOptions extends ProgramOptions {
  level: OptimisationLevel;
  timeLimit: number;
}

export interface Failure {
  /** One line. */
  reason: string;
  /** Messages and a diff, safe to print. */
  details: string;
}

/** A program that prints this much more than is expected has failed already, and is stopped. */
const SPARE_OUTPUT_BYTES = 1 << 16;

/** Undefined when the case passes. Throws a CommandError if one of its files is unreadable. */
export async function judge(
  test: Case,
  { compiler, runner }: { compiler: Compiler; runner: Runner },
  options: JudgeOptions,
): Promise<Failure | undefined> {
  if (!hasExpectation(test)) {
    return { reason: 'there is no .out, .trap, .err or .ok file beside it', details: '' };
  }
  const program = readProgram(compiler, test.program, options);
  const reporter = new Reporter(test.program, program.source, plain);
  compiler.open(program);
  const verdict = compiler.ask('verdict');

  if (test.err !== undefined) {
    const reason = faultInRejection(verdict, readLineNumbers(test.err));
    return reason === undefined ? undefined : { reason, details: reporter.verdict(verdict) };
  }
  const module = compiler.ask('module', { level: options.level });
  if (!module) return { reason: 'it does not compile', details: reporter.verdict(verdict) };
  if (test.out === undefined && test.trap === undefined) return undefined;

  const expected = test.out === undefined ? Buffer.alloc(0) : readBytes(test.out);
  const trapLine = test.trap === undefined ? undefined : readTrapLine(test.trap);
  const batches: Uint8Array[] = [];
  const outcome = await runner.run(loadProgram(module), {
    input: test.in === undefined ? '' : readBytes(test.in),
    timeLimitMs: options.timeLimit * 1000,
    outputLimit: expected.length + SPARE_OUTPUT_BYTES,
    onOutput: (bytes) => batches.push(bytes),
  });

  const actual = Buffer.concat(batches);
  const diff = actual.equals(expected) ? '' : diffOutputs(expected, actual);
  const reason = faultInEnding(outcome, trapLine) ?? (diff ? 'the output differs' : undefined);
  if (reason === undefined) return undefined;
  if (outcome.kind === 'time-limit')
    return { reason, details: reporter.timeLimit(options.timeLimit) + diff };
  return {
    reason,
    details: (outcome.kind === 'failed' ? reporter.runTimeError(outcome.error) : '') + diff,
  };
}

function faultInRejection({ ok, diagnostics }: Verdict, lines: number[]): string | undefined {
  if (ok) return 'it compiles, but should be rejected';
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const missed = lines.filter((line) => !errors.some(({ location }) => location.line === line));
  if (missed.length === 0) return undefined;
  return `there is no error on line${missed.length > 1 ? 's' : ''} ${missed.join(', ')}`;
}

function faultInEnding(outcome: RunnerOutcome, trapLine: number | undefined): string | undefined {
  const wanted = `it should stop with a run-time error on line ${trapLine}`;
  switch (outcome.kind) {
    case 'time-limit':
      return 'it ran out of time';
    case 'output-limit':
      return 'it printed far more than expected, and was stopped';
    case 'finished':
      return trapLine === undefined ? undefined : `${wanted}, but ran to the end`;
    case 'failed':
      if (trapLine === undefined) return 'it stopped with a run-time error';
      return outcome.error.line === trapLine ? undefined : `${wanted}, but stopped elsewhere`;
  }
}

function readLineNumbers(file: string): number[] {
  const words = readText(file).match(/[^\s,]+/g) ?? [];
  const wrong = words.find((word) => !/^\d+$/.test(word));
  if (wrong !== undefined) throw new CommandError(`\`${wrong}\` is not a line number`, file);
  return words.map(Number);
}

function readTrapLine(file: string): number {
  const [line, ...more] = readLineNumbers(file);
  if (line === undefined || more.length > 0)
    throw new CommandError('it must hold one line number', file);
  return line;
}
