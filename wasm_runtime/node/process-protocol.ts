/** The messages between a Runner (runner.ts) and its process (runner-process.ts). */

import type { RunnerOutcome } from './thread-runner.ts';

export interface RunMessage {
  type: 'run';
  module: Uint8Array;
  input: Uint8Array | string | undefined;
  /** Whether a stream follows `input`. */
  isStreaming: boolean;
  timeLimitMs: number | undefined;
  outputLimit: number | undefined;
}

/** What the process needs of the runner, which answers each request under its `id`. */
export type Request = { type: 'output'; bytes: Uint8Array } | { type: 'read' };

export type ToProcess =
  | RunMessage
  /** `bytes` are those read. They are null at the end of input, and in the answer to output. */
  | { type: 'answer'; id: number; bytes: Uint8Array | null };

export type FromProcess =
  | { type: 'ready' }
  | (Request & { id: number })
  | { type: 'end'; outcome: RunnerOutcome }
  | { type: 'crash'; message: string };
