import { Worker } from 'node:worker_threads';
import type { Outcome } from '../run/failure.ts';
import { createChannel, IS_WAITING, type Job, OUTPUT_SIZE, type ThreadMessage } from './channel.ts';
import { paths } from './paths.ts';

/** Room for recursion 100,000 deep at 670 bytes a call. More only makes endless recursion slower to fail. */
const STACK_MEBIBYTES = 64;
/** How often the output of a busy program is collected. */
const COLLECT_MS = 25;
/** A timer for longer than this would fire at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface RunSettings {
  input?: Uint8Array | string | undefined;
  /** The stream that follows `input`: its next bytes, or null at its end. */
  readInput?: () => Promise<Uint8Array | null>;
  /** Owns the bytes. A program that has filled the buffer waits for the returned promise. */
  onOutput(bytes: Uint8Array): unknown;
  /** Wall-clock time from the program's start. */
  timeLimitMs?: number | undefined;
  outputLimit?: number | undefined;
}

export type RunnerOutcome = Outcome | { kind: 'time-limit' };

/**
 * Runs one module after another on a thread with a large stack. The thread starts at once, so that
 * it is ready when the first module is, and it never keeps the process alive while idle.
 */
export class ThreadRunner {
  readonly #channel = createChannel();
  #thread: Worker | undefined = this.#spawn();
  /** How much of the channel's output has been handed on. */
  #collected = 0;
  #writing: unknown;
  #onCrash: ((error: Error) => void) | undefined;

  /** Wait for one run before starting the next. */
  async run(module: Uint8Array, settings: RunSettings): Promise<RunnerOutcome> {
    this.#thread ??= this.#spawn();
    const thread = this.#thread;
    const collector = setInterval(() => this.#collect(settings), COLLECT_MS);
    let outcome: RunnerOutcome | undefined;
    try {
      outcome = await this.#attend(thread, module, settings);
      return outcome;
    } finally {
      clearInterval(collector);
      thread.removeAllListeners('message');
      if (outcome === undefined || outcome.kind === 'time-limit') {
        this.#thread = undefined;
        await thread.terminate();
      }
      thread.unref();
      await this.#drain(settings);
    }
  }

  #spawn(): Worker {
    const thread = new Worker(paths.worker, {
      workerData: this.#channel,
      resourceLimits: { stackSizeMb: STACK_MEBIBYTES },
      // The host's own options, such as `--input-type` or a loader, do not suit this script.
      execArgv: [],
    });
    thread.on('error', (error) => {
      this.#thread = undefined;
      this.#onCrash?.(error);
    });
    thread.unref();
    return thread;
  }

  /** Serves the thread's requests until the program ends or its time is up. */
  #attend(thread: Worker, module: Uint8Array, settings: RunSettings): Promise<RunnerOutcome> {
    let limitTimer: NodeJS.Timeout | undefined;
    return new Promise<RunnerOutcome>((resolve, reject) => {
      const serve = async (message: ThreadMessage): Promise<void> => {
        if (message === 'started') {
          const delay = Math.min(settings.timeLimitMs ?? Infinity, LONGEST_TIMER_MS);
          // If this thread was busy, word that the program ended in time may be waiting: let it in.
          limitTimer = setTimeout(() => setImmediate(resolve, { kind: 'time-limit' }), delay);
        } else if (message === 'flush') {
          await this.#drain(settings);
          this.#release(thread);
        } else if (message === 'read') {
          this.#collect(settings);
          thread.postMessage(await settings.readInput?.());
          this.#release(thread);
        } else {
          resolve(message);
        }
      };
      this.#onCrash = reject;
      thread.on('message', (message) => serve(message).catch(reject));
      thread.postMessage({
        module,
        input: settings.input ?? '',
        isStreaming: settings.readInput !== undefined,
        outputLimit: settings.outputLimit ?? Infinity,
      } satisfies Job);
    }).finally(() => clearTimeout(limitTimer));
  }

  #collect({ onOutput }: RunSettings): void {
    const size = Atomics.load(this.#channel.state, OUTPUT_SIZE);
    if (size === this.#collected) return;
    this.#writing = onOutput(this.#channel.output.slice(this.#collected, size));
    this.#collected = size;
  }

  /** Empties the channel. The thread must be waiting, idle or gone. */
  async #drain(settings: RunSettings): Promise<void> {
    this.#collect(settings);
    this.#collected = 0;
    Atomics.store(this.#channel.state, OUTPUT_SIZE, 0);
    await this.#writing;
  }

  #release(thread: Worker): void {
    if (thread !== this.#thread) return;
    Atomics.store(this.#channel.state, IS_WAITING, 0);
    Atomics.notify(this.#channel.state, IS_WAITING);
  }
}
