/** Runs the open program on an exercise's cases. */
import { type RemoteOutcome, type RunRequest, startRun } from '../../wasm_runtime/run/remote.ts';
import type { ExerciseCase } from '../../wasm_runtime/share/content.ts';
import { buildDeeperModule, buildModule } from '../run/build.ts';
import { spawnRunWorker } from '../run/spawn.ts';
import { asWholeLines, program } from '../state/document.ts';
import { visibleText } from './difference.ts';

export const TIME_LIMIT_SECONDS = 5;

export interface CaseResult {
  passed: boolean;
  output: string;
  /** Why the program did not run to its end. */
  problem?: string;
}

function problemOf(outcome: RemoteOutcome): string | undefined {
  switch (outcome.kind) {
    case 'finished':
      return undefined;
    case 'failed': {
      const { line, message } = outcome.error;
      return `Run-time error${line ? ` on line ${line}` : ''}: ${message}.`;
    }
    case 'time-limit':
      return `Still running at the time limit of ${TIME_LIMIT_SECONDS} seconds.`;
    case 'output-limit':
      return 'Printed more than the output limit.';
    case 'crashed':
      return `The run broke off (${outcome.message}).`;
    case 'stopped':
      return 'Stopped.';
  }
}

async function runCase(
  modules: Pick<RunRequest, 'module' | 'deeperModule'>,
  { input, expected }: ExerciseCase,
  signal: AbortSignal,
): Promise<CaseResult> {
  const decoder = new TextDecoder();
  let output = '';
  const { outcome, stop } = startRun(spawnRunWorker, {
    ...modules,
    input: asWholeLines(input),
    timeLimitMs: TIME_LIMIT_SECONDS * 1000,
    onOutput(bytes) {
      output += decoder.decode(bytes, { stream: true });
    },
  });
  signal.addEventListener('abort', stop);
  const problem = problemOf(await outcome);
  signal.removeEventListener('abort', stop);
  output += decoder.decode();
  return { passed: !problem && visibleText(output) === visibleText(expected), output, problem };
}

/** One at a time, so that cases do not take each other's time. Says why, if none could run. */
export async function runCases(
  cases: ExerciseCase[],
  signal: AbortSignal,
  onResult: (index: number, result: CaseResult) => void,
): Promise<string | undefined> {
  const wanted = program.peek();
  const module = await buildModule(wanted).catch((error: Error) => error);
  if (module instanceof Error) return `The compiler stopped (${module.message}).`;
  if (!module) return 'The program does not compile. Mend its errors first.';
  const modules = { module, deeperModule: () => buildDeeperModule(wanted) };
  for (const [index, each] of cases.entries()) {
    const result = signal.aborted ? undefined : await runCase(modules, each, signal);
    if (!result || signal.aborted) break;
    onResult(index, result);
  }
  return undefined;
}
