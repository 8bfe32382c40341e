import { useEffect, useState } from 'preact/hooks';
import type { Listing } from '../../../wasm_runtime/compiler/results.ts';
import { ask, isCurrent } from '../../compiler/query.ts';
import { useWorkerJob } from '../common/use-worker-job.ts';
import type { Diff, DiffRequest } from './diff.ts';

export interface Comparison {
  revision: number;
  /** Names the function and the stages. */
  subject: string;
  before: Listing;
  after: Listing;
  /** Nothing if it could not be made. */
  diff: Diff | undefined;
}

const spawnDiff = (): Worker =>
  new Worker(new URL('./diff-worker.ts', import.meta.url), { type: 'module' });

const requested = new WeakMap<DiffRequest, Omit<Comparison, 'diff'>>();

/** Compares one function at two stages. The last comparison stays until the next is ready. */
export function useDiff(
  run: { revision: number },
  name: string,
  stages: [number, number],
  whole: boolean,
): Comparison | undefined {
  const [request, setRequest] = useState<DiffRequest>();
  const subject = `${name} ${stages}`;
  useEffect(() => {
    let wanted = isCurrent(run);
    async function fetchStages(): Promise<void> {
      const answers = await Promise.all(
        stages.map((stage) => ask('optimiserStage', { stage, function: name })),
      );
      const [before, after] = answers.map((answer) => answer?.value);
      if (!wanted || !before || !after) return;
      const made = { before: before.text, after: after.text, whole };
      requested.set(made, { revision: run.revision, subject, before, after });
      setRequest(made);
    }
    if (wanted) void fetchStages();
    return () => {
      wanted = false;
    };
  }, [run, subject, whole]);
  const finished = useWorkerJob<DiffRequest, Diff>(spawnDiff, request);
  const compared = finished && requested.get(finished.job);
  return compared && { ...compared, diff: finished.result };
}
