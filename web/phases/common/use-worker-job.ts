import { useEffect, useMemo, useState } from 'preact/hooks';

export interface Finished<Job, Result> {
  job: Job;
  /** Nothing if the worker failed. */
  result: Result | undefined;
}

/** Gives a worker one job at a time; of those that wait, only the newest is kept. */
class JobQueue<Job, Result> {
  private worker?: Worker;
  private running?: Job;
  private waiting?: Job;

  constructor(
    private readonly spawn: () => Worker,
    private readonly report: (finished: Finished<Job, Result>) => void,
  ) {}

  submit(job: Job): void {
    if (this.running) {
      this.waiting = job;
      return;
    }
    this.running = job;
    this.worker ??= this.spawn();
    this.worker.onmessage = (event: MessageEvent<Result>) => this.finish(job, event.data);
    this.worker.onerror = () => {
      this.close();
      this.finish(job, undefined);
    };
    this.worker.postMessage(job);
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private finish(job: Job, result: Result | undefined): void {
    const next = this.waiting;
    this.running = this.waiting = undefined;
    this.report({ job, result });
    if (next) this.submit(next);
  }
}

/**
 * Does slow work off the page's thread, in a worker that lives as long as the component and answers
 * each message with one. Gives the last job finished, which may be older than `job`.
 */
export function useWorkerJob<Job extends object, Result>(
  spawn: () => Worker,
  job: Job | undefined,
): Finished<Job, Result> | undefined {
  const [finished, setFinished] = useState<Finished<Job, Result>>();
  const queue = useMemo(() => new JobQueue<Job, Result>(spawn, setFinished), [spawn]);
  useEffect(() => job && queue.submit(job), [queue, job]);
  useEffect(() => () => queue.close(), [queue]);
  return finished;
}
