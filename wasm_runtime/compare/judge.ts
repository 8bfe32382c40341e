/** Holds another compiler to ours, on one program. */

import type { Compiler } from '../compiler/compiler.ts';
import type { Diagnostic, Stage } from '../compiler/results.ts';
import { firstMismatch } from './difference.ts';
import { outputOf, read, type Trial } from './reference.ts';

/** How one run of the other compiler went. */
export interface Attempt {
  ending: 'succeeded' | 'failed' | 'crashed' | 'time-limit' | 'output-limit';
  /** For people: "exit status 1", "SIGSEGV". */
  detail: string;
  output: string;
  errorOutput: string;
}

/** The other compiler. It may stop a run that prints more than `outputLimit` characters. */
export type Subject = (trial: Trial, outputLimit: number) => Promise<Attempt>;

/** What a right compiler does: it prints `output`, or refuses the program for `error`. */
export type Expectation =
  { output: string; exact: boolean; error?: never } | { output?: never; error: Diagnostic };

export type Fault =
  'wrong-output' | 'failed' | 'accepted' | 'crashed' | 'time-limit' | 'output-limit';

export interface Rules {
  /** Compare this stage, in place of the program's output. */
  stage?: string | undefined;
  timeLimitMs: number;
}

/** Undefined for a program that Glassbox cannot run to its end, since no handout says what follows. */
export async function expectationOf(
  compiler: Compiler,
  trial: Trial,
  { stage, timeLimitMs }: Rules,
): Promise<Expectation | undefined> {
  const { audit, errors } = read(compiler, trial);
  if (stage !== undefined) {
    const printed: Stage | null = compiler.ask('stage', { name: stage });
    if (printed) return { output: printed.text, exact: printed.exact };
  }
  if (errors) return { error: errors[0] };
  const output = await outputOf(compiler, trial, audit, timeLimitMs);
  return output === undefined ? undefined : { output, exact: true };
}

/** A run that prints this much more than is expected has failed already. */
export function outputLimitFor({ output = '' }: Expectation): number {
  return 2 * output.length + (1 << 20);
}

export function faultOf(expected: Expectation, { ending, output }: Attempt): Fault | undefined {
  if (ending !== 'succeeded' && ending !== 'failed') return ending;
  if (expected.error) return ending === 'succeeded' ? 'accepted' : undefined;
  // The status does not count if the output is right: a native `void main` leaves any status.
  if (!firstMismatch(expected.output, output, expected.exact)) return undefined;
  return ending === 'failed' ? 'failed' : 'wrong-output';
}
