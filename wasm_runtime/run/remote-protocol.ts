/** The messages between a page (remote.ts) and the worker that runs its program (answer-runs.ts). */

import type { Outcome } from './failure.ts';
import type { Waiting } from './run.ts';

/** More input, or null for the end of input. */
export type InputAnswer = Uint8Array | string | null;

export interface StartMessage {
  type: 'start';
  module: WebAssembly.Module | Uint8Array;
  input: Uint8Array | string;
  interactive: boolean;
  waiting: Waiting | undefined;
  outputLimit: number;
  /** For a replay: the answers given so far, and how much output to leave out. */
  answers: InputAnswer[];
  shown: number;
}

export type ToRunWorker = StartMessage | { type: 'input'; answer: InputAnswer };

export type FromRunWorker =
  /** The program is about to start, or to go on after a question. */
  | { type: 'running'; module: WebAssembly.Module }
  /** With `holding`, what the program writes next will not be sent at once. */
  | { type: 'output'; bytes: Uint8Array; offset: number; holding: boolean }
  | { type: 'ask' }
  | { type: 'end'; outcome: Outcome }
  | { type: 'crash'; message: string };

/** What both sides need of a browser's `Worker`, or of a worker's global scope. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: 'message' | 'error', listener: (event: object) => void): void;
}

export function listen<Message>(port: Port, listener: (message: Message) => void): void {
  port.addEventListener('message', (event) => listener((event as { data: Message }).data));
}
