/**
 * What a ThreadRunner shares with its thread (worker.ts). Output is gathered in shared memory, so the
 * runner can take it at any moment: while the program loops, or after it has been terminated.
 */

import type { Outcome } from '../run/failure.ts';

export interface Channel {
  output: Uint8Array;
  /** Indexed by OUTPUT_SIZE and IS_WAITING. */
  state: Int32Array;
}

/** How many bytes of `output` are written. Only the runner lowers it, while the thread waits. */
export const OUTPUT_SIZE = 0;
/** 1 from when the thread sends a request until the runner has dealt with it. */
export const IS_WAITING = 1;

export function createChannel(): Channel {
  return {
    output: new Uint8Array(new SharedArrayBuffer(1 << 18)),
    state: new Int32Array(new SharedArrayBuffer(8)),
  };
}

export interface Job {
  module: Uint8Array;
  input: Uint8Array | string;
  /** Whether a stream follows `input`. Each `read` is answered with its next bytes, or null. */
  isStreaming: boolean;
  outputLimit: number;
}

export type ThreadMessage = 'started' | 'flush' | 'read' | Outcome;
