import { availableParallelism } from 'node:os';
import { Runner } from './runner.ts';

const idle: Runner[] = [];
const queue: ((runner: Runner) => void)[] = [];
let created = 0;

/** Lends a runner. There is at most one for each core, so that time limits stay fair. */
export async function withRunner<Result>(
  use: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  if (idle.length === 0 && created < availableParallelism()) {
    created++;
    idle.push(new Runner());
  }
  const runner = idle.pop() ?? (await new Promise<Runner>((resolve) => queue.push(resolve)));
  try {
    return await use(runner);
  } finally {
    const next = queue.shift();
    if (next) next(runner);
    else idle.push(runner);
  }
}
