import type { MarkedListing } from '../../../wasm_runtime/compiler/results.ts';
import type { MachineMove } from '../../../wasm_runtime/debug/machine/machine.ts';
import type { MachineView } from '../../../wasm_runtime/debug/machine/view.ts';
import type { Picture } from '../../../wasm_runtime/debug/memory/picture.ts';
import type {
  ArrayElement,
  Move,
  Snapshot,
  Timeline,
  Variable,
} from '../../../wasm_runtime/debug/snapshot.ts';

export type Command =
  | { move: Move }
  | { seek: number; instruction?: number }
  | { machine: MachineMove }
  | { input: string | null };

/** Whether the machine must be loaded before the command is given. */
export function needsMachine(command: Command): boolean {
  return 'machine' in command || ('seek' in command && (command.instruction ?? 0) > 0);
}

export interface Position {
  snapshot: Snapshot;
  /** How many of the next step's instructions have run. */
  instruction: number;
  /** Left out while it stays the same. */
  timeline?: Timeline;
}

/** What the debugger's worker does. It answers each call in turn. */
export interface Engine {
  /** Answers whether the program has recursion, and so should be given `loadDeeper` too. */
  load(module: Uint8Array, input: string, inputIsOpen: boolean): boolean;
  /** Takes the debug build with its own stack. */
  loadDeeper(module: Uint8Array): void;
  go(command: Command, breakpoints: number[]): Position;
  variables(frame: number): Variable[];
  elements(frame: number, id: number, from: number, count: number): ArrayElement[];
  /** The two calls after this one need it to have been made. */
  loadMachine(listing: MarkedListing): void;
  picture(openedGaps: string[]): Picture;
  machineView(): MachineView;
}

export interface Call {
  method: keyof Engine;
  args: unknown[];
}
