/**
 * Runs programs at full speed. That takes V8 flags, which belong to a whole process and must be
 * given when it starts, so programs run in a child process:
 *
 *   Runner ─messages→ runner-process.ts: ThreadRunner ─shared memory→ worker.ts: the program
 */

import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { addressSpaceEnvironment, addressSpaceFlags, PROGRAM_FLAGS } from './engine-flags.ts';
import { paths } from './paths.ts';
import type { FromProcess, ToProcess } from './process-protocol.ts';
import { type RunnerOutcome, type RunSettings, ThreadRunner } from './thread-runner.ts';

export type { RunnerOutcome, RunSettings };

/** The program's process was ended from outside, as by `ulimit -t` or for want of memory. */
export class KilledError extends Error {
  override name = 'KilledError';
  readonly signal: NodeJS.Signals;

  constructor(signal: NodeJS.Signals) {
    super(`the program's process was ended by ${signal}`);
    this.signal = signal;
  }
}

/**
 * Runs one module after another. Its process starts at once, so that it is ready when the first
 * module is, and it never keeps this process alive while idle.
 */
export class Runner {
  #starting = startProcess();
  /** For where no process can be started. A long loop in `main` is slower here. */
  #fallback: ThreadRunner | undefined;

  /** Wait for one run before starting the next. */
  async run(module: Uint8Array, settings: RunSettings): Promise<RunnerOutcome> {
    const child = await this.#process();
    if (!child) {
      this.#fallback ??= new ThreadRunner();
      return this.#fallback.run(module, settings);
    }
    keepAlive(child, true);
    try {
      return await runIn(child, module, settings);
    } catch (thrown) {
      child.kill('SIGKILL');
      throw thrown;
    } finally {
      keepAlive(child, false);
    }
  }

  /** Ends the process and waits for it, so that tools such as `time` count its work as ours. */
  async close(): Promise<void> {
    const child = await this.#starting;
    if (!child || !isUsable(child)) return;
    keepAlive(child, true);
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  async #process(): Promise<ChildProcess | undefined> {
    const child = await this.#starting;
    if (child && !isUsable(child)) this.#starting = startProcess();
    return this.#starting;
  }
}

function isUsable(child: ChildProcess): boolean {
  return child.connected && !child.killed && child.exitCode === null && child.signalCode === null;
}

function keepAlive(child: ChildProcess, isNeeded: boolean): void {
  for (const handle of [child, child.channel]) handle?.[isNeeded ? 'ref' : 'unref']();
}

/** Undefined if processes are forbidden, or if this Node does not know the flags. */
function startProcess(): Promise<ChildProcess | undefined> {
  return new Promise<ChildProcess>((resolve, reject) => {
    const child = fork(paths.runnerProcess, {
      execArgv: [...PROGRAM_FLAGS, ...addressSpaceFlags()],
      env: {
        ...addressSpaceEnvironment(),
        ...process.env,
        // The host's loaders and certificates are of no use there, and slow the start.
        NODE_OPTIONS: undefined,
        NODE_EXTRA_CA_CERTS: undefined,
      },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    child.on('error', reject).once('exit', reject);
    child.once('message', () => {
      keepAlive(child, false);
      resolve(child);
    });
  }).catch(() => undefined);
}

/** Serves the process's requests until the program ends. */
function runIn(
  child: ChildProcess,
  module: Uint8Array,
  { input, readInput, onOutput, timeLimitMs, outputLimit }: RunSettings,
): Promise<RunnerOutcome> {
  const post = (message: ToProcess): unknown => child.send(message);
  return new Promise<RunnerOutcome>((resolve, reject) => {
    async function serve(message: FromProcess): Promise<void> {
      if (message.type === 'output') {
        await onOutput(message.bytes);
        post({ type: 'answer', id: message.id, bytes: null });
      } else if (message.type === 'read') {
        post({ type: 'answer', id: message.id, bytes: (await readInput?.()) ?? null });
      } else if (message.type === 'end') {
        resolve(message.outcome);
      } else if (message.type === 'crash') {
        reject(new Error(message.message));
      }
    }
    child.on('message', (message: FromProcess) => serve(message).catch(reject));
    child.on('exit', (status, signal) =>
      reject(signal ? new KilledError(signal) : new Error(`a process ended with status ${status}`)),
    );
    post({ type: 'run', module, input, isStreaming: !!readInput, timeLimitMs, outputLimit });
  }).finally(() => child.removeAllListeners('message').removeAllListeners('exit'));
}
