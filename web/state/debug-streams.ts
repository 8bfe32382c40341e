import { signal } from '@preact/signals';
import type { Snapshot } from '../../wasm_runtime/debug/snapshot.ts';

/** Gives a waiting program some text, and with `isLast` tells it that there is no more. */
export type Answerer = (text: string, isLast: boolean) => void;

export interface DebugStreams extends Pick<Snapshot, 'input' | 'output'> {
  /** Whether the run has written or asked for anything, at this step or at one visited before. */
  usesConsole: boolean;
  /** Given while the run waits for input. */
  answer?: Answerer;
}

/** What the paused run has read and written, for the Input and Output panes. */
export const debugStreams = signal<DebugStreams | undefined>(undefined);
