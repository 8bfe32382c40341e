/** The ways in which a run ends. */

import type { RunTimeError } from './run-time-error.ts';

export type { RunTimeError, RunTimeErrorCode } from './run-time-error.ts';

export type Outcome =
  | { kind: 'finished' }
  | { kind: 'failed'; error: RunTimeError }
  /** The program was ended because it printed more than the limit. */
  | {
      kind: 'output-limit';
      /** Told only by a build with its own stack. */
      recursionDepth?: number;
    };

/** Thrown by an import to unwind the program. WebAssembly code cannot catch it. */
export class RunEnded extends Error {
  override name = 'RunEnded';
  readonly outcome: Outcome;

  constructor(outcome: Outcome) {
    super(outcome.kind === 'failed' ? outcome.error.message : outcome.kind);
    this.outcome = outcome;
  }
}

export function fail(error: RunTimeError): never {
  throw new RunEnded({ kind: 'failed', error });
}

/** An entry of the custom section `glassbox.routines`. */
interface RecursiveRoutine {
  function: number;
  name: string;
  line: number;
  column: number;
}

/** What an exception out of `main` means. One that is not the program's doing is thrown again. */
export function outcomeOf(
  thrown: unknown,
  module: WebAssembly.Module,
  recursionDepth?: number,
): Outcome {
  if (thrown instanceof RunEnded) {
    const { outcome } = thrown;
    return outcome.kind === 'output-limit' && recursionDepth
      ? { ...outcome, recursionDepth }
      : outcome;
  }
  if (isStackOverflow(thrown)) return { kind: 'failed', error: recursionError(thrown, module) };
  if (thrown instanceof WebAssembly.RuntimeError) {
    const message = `the WebAssembly engine stopped the program: ${thrown.message}`;
    return { kind: 'failed', error: { code: 'trap', message } };
  }
  throw thrown;
}

/** No standard names this error: V8 and Safari speak of the call stack, Firefox of recursion. */
export function isStackOverflow(thrown: unknown): thrown is Error {
  return thrown instanceof Error && /call stack|stack overflow|recursion/i.test(thrown.message);
}

function recursionError(overflow: Error, module: WebAssembly.Module): RunTimeError {
  const code = 'recursion-too-deep';
  const routine = runawayRoutine(overflow.stack ?? '', recursiveRoutines(module));
  if (!routine) return { code, message: 'recursion is too deep: the call stack is full' };
  const message = `recursion is too deep: calls of \`${routine.name}\` filled the call stack`;
  return { code, message, line: routine.line, column: routine.column };
}

function runawayRoutine(stack: string, routines: RecursiveRoutine[]): RecursiveRoutine | undefined {
  const frames = [...stack.matchAll(/wasm-function\[(\d+)\]/g)]
    .map(([, index]) => routines.find((routine) => routine.function === Number(index)))
    .filter((routine) => routine !== undefined);
  // A runaway routine may call a harmless recursive one, so read from the outer end of the trace.
  // Taking the first in the source makes the answer the same wherever a cycle was cut off.
  const outer = frames.slice(-Math.ceil(frames.length / 4));
  return routines.find((routine) => outer.includes(routine)) ?? routines[0];
}

export function hasRecursion(module: WebAssembly.Module): boolean {
  return recursiveRoutines(module).length > 0;
}

function recursiveRoutines(module: WebAssembly.Module): RecursiveRoutine[] {
  const [section] = WebAssembly.Module.customSections(module, 'glassbox.routines');
  return section ? JSON.parse(new TextDecoder().decode(section)) : [];
}
