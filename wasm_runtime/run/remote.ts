/** Runs a module in a disposable worker, so that the caller stays free and can stop it. */

import type { Outcome } from './failure.ts';
import {
  type FromRunWorker,
  type InputAnswer,
  listen,
  type Port,
  type StartMessage,
} from './remote-protocol.ts';
import type { Waiting } from './run.ts';
import { warmUpMs } from './warm-start.ts';

export const PAGE_OUTPUT_BYTES = 1 << 20;

/** How long a worker that may be holding output can be silent before a scout goes to fetch it. */
const SILENCE_MS = 300;

/** A run that passes the output limit this deep in recursion is taken to be endless recursion. */
const RUNAWAY_DEPTH = 3000;

/** A worker whose script calls `answerRuns`. */
export interface RunWorker extends Port {
  terminate(): void;
}

export interface RunRequest {
  module: WebAssembly.Module | Uint8Array;
  /** Gives the build with its own stack, on which a run that fills the engine's is started again. */
  deeperModule?: (() => Promise<WebAssembly.Module | Uint8Array | null>) | undefined;
  input: Uint8Array | string;
  /** Receives each byte once, in order. A batch may end inside a UTF-8 character. */
  onOutput(bytes: Uint8Array): void;
  /** Gives a line with its line end, or null to end the input. Without it, `input` is all. */
  ask?: (() => Promise<InputAnswer>) | undefined;
  waiting?: Waiting | undefined;
  outputLimit?: number;
  timeLimitMs?: number;
}

export type RemoteOutcome =
  Outcome | { kind: 'stopped' } | { kind: 'time-limit' } | { kind: 'crashed'; message: string };

export interface Run {
  /** Never rejects. The worker is gone by the time it resolves. */
  outcome: Promise<RemoteOutcome>;
  stop(): void;
}

type Timer = ReturnType<typeof setTimeout>;

export function startRun(spawn: () => RunWorker, request: RunRequest): Run {
  const answers: InputAnswer[] = [];
  let module = request.module;
  let shown = 0;
  let ended = false;
  let scout: RunWorker | undefined;
  let scoutTimer: Timer | undefined;
  let limitTimer: Timer | undefined;
  let warmUpTimer: Timer | undefined;
  let isWarm = false;
  /** How the run ended on the engine's stack, if it filled that. */
  let overflow: Outcome | undefined;
  let resolve: (outcome: RemoteOutcome) => void;
  const outcome = new Promise<RemoteOutcome>((resolver) => {
    resolve = resolver;
  });

  function start(worker: RunWorker, hidden: number, listener: (m: FromRunWorker) => void): void {
    listen<FromRunWorker>(worker, (message) => ended || listener(message));
    worker.postMessage({
      type: 'start',
      module,
      input: request.input,
      interactive: request.ask !== undefined,
      waiting: request.waiting,
      outputLimit: request.outputLimit ?? PAGE_OUTPUT_BYTES,
      answers,
      shown: hidden,
    } satisfies StartMessage);
  }

  function show(bytes: Uint8Array, offset: number): void {
    const fresh = bytes.subarray(shown - offset);
    shown += fresh.length;
    if (fresh.length > 0) request.onOutput(fresh);
  }

  /**
   * A flood followed by a silent, endless loop leaves the last batch in a worker that will never
   * send it. A second worker replays the program and sends those last writes one by one.
   */
  function sendScout(): void {
    const worker = spawn();
    scout = worker;
    // It repeats the last byte shown, which tells us that it has caught up.
    start(worker, shown - 1, (message) => {
      if (scout !== worker || message.type === 'running') return;
      if (message.type !== 'output') return dismissScout();
      show(message.bytes, message.offset);
      clearTimeout(scoutTimer);
      scoutTimer = setTimeout(dismissScout, SILENCE_MS);
    });
  }

  function dismissScout(): void {
    clearTimeout(scoutTimer);
    scout?.terminate();
    scout = undefined;
  }

  function end(result: RemoteOutcome): void {
    ended = true;
    dismissScout();
    clearTimeout(limitTimer);
    clearTimeout(warmUpTimer);
    runner.terminate();
    resolve(result);
  }

  async function finishOrGoDeeper(result: Outcome): Promise<void> {
    if (overflow) {
      const isRunaway =
        result.kind === 'output-limit' && (result.recursionDepth ?? 0) > RUNAWAY_DEPTH;
      return end(isRunaway ? overflow : result);
    }
    const isTooDeep = result.kind === 'failed' && result.error.code === 'recursion-too-deep';
    if (!isTooDeep || !request.deeperModule) return end(result);

    overflow = result;
    clearTimeout(warmUpTimer);
    const deeper = await request.deeperModule().catch(() => null);
    if (ended) return;
    if (!deeper) return end(result);
    module = deeper;
    isWarm = false;
    runner.terminate();
    runner = startRunner();
  }

  async function fetchInput(): Promise<void> {
    const answer = (await request.ask?.()) ?? null;
    answers.push(answer);
    if (!ended) runner.postMessage({ type: 'input', answer });
  }

  function receive(message: FromRunWorker): unknown {
    dismissScout();
    switch (message.type) {
      case 'running':
        module = message.module;
        if (!isWarm) warmUpTimer = setTimeout(restartWarm, warmUpMs(request.module));
        return;
      case 'output':
        if (message.holding) scoutTimer = setTimeout(sendScout, SILENCE_MS);
        return show(message.bytes, message.offset);
      case 'ask':
        clearTimeout(warmUpTimer);
        return fetchInput().catch(() => end({ kind: 'stopped' }));
      case 'end':
        return finishOrGoDeeper(message.outcome);
      case 'crash':
        return end({ kind: 'crashed', message: message.message });
    }
  }

  function startRunner(): RunWorker {
    const worker = spawn();
    worker.addEventListener('error', (event) => {
      const { message = 'the worker could not be started' } = event as { message?: string };
      if (runner === worker) end({ kind: 'crashed', message });
    });
    start(worker, shown, (message) => runner === worker && receive(message));
    return worker;
  }

  function restartWarm(): void {
    isWarm = true;
    dismissScout();
    runner.terminate();
    runner = startRunner();
  }

  let runner = startRunner();
  if (request.timeLimitMs !== undefined) {
    limitTimer = setTimeout(() => end({ kind: 'time-limit' }), request.timeLimitMs);
  }
  return { outcome, stop: () => end({ kind: 'stopped' }) };
}
