import type {
  ArrayElement,
  Move,
  Snapshot,
  Timeline,
  Variable,
} from '../../../wasm_runtime/debug/snapshot.ts';

export type Command = { move: Move } | { seek: number } | { input: string | null };

export interface Position {
  snapshot: Snapshot;
  /** Left out while it stays the same. */
  timeline?: Timeline;
}

/** What the debugger's worker does. It answers each call in turn. */
export interface Engine {
  load(module: Uint8Array, input: string, inputIsOpen: boolean): void;
  go(command: Command, breakpoints: number[]): Position;
  variables(frame: number): Variable[];
  elements(frame: number, id: number, from: number, count: number): ArrayElement[];
}

export interface Call {
  method: keyof Engine;
  args: unknown[];
}
