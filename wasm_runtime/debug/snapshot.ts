/** What the debugger tells about a run. All of it is plain data that can pass between threads. */

import type { Location } from '../compiler/results.ts';
import type { RunTimeError } from '../run/failure.ts';

/**
 * A position in a run is the number of steps already taken, so 0 is just before the first
 * statement. The last position comes after the last step, and there the run has an ending.
 */
export type Ending =
  | { kind: 'finished' }
  | { kind: 'failed'; error: RunTimeError }
  /** A read found no more input. `provideInput` lets the run go on. */
  | { kind: 'needs-input' };

export interface Scalar {
  /** As the program would print it, but a string is in quotes, and cut short if long. */
  text: string;
  /** By the step that led here. */
  changed: boolean;
}

export interface ArrayElement extends Scalar {
  /** "3", or "1, -2". */
  subscripts: string;
}

/** A scalar inside a record, at any depth. */
export interface RecordField extends Scalar {
  /** "x", or "centre.x" in a nested record. */
  name: string;
  type: string;
  /** It is in a union's member that the tag does not name, so the program cannot read it. */
  inactive?: true;
}

export type Value =
  | ({ kind: 'scalar' } & Scalar)
  | { kind: 'record'; changed: boolean; fields: RecordField[] }
  | {
      kind: 'array';
      changed: boolean;
      /** `low` is text because it has 64 bits. */
      dimensions: { low: string; length: number }[];
      /** Of all dimensions together. Elements are numbered from 0, row by row. */
      length: number;
      /** The first few; `elements` gives any others. */
      elements: ArrayElement[];
      /** The number of the first element that changed. */
      firstChanged?: number;
    };

export interface Variable {
  /** The same in every snapshot of the program. */
  id: number;
  name: string;
  type: string;
  kind: 'global' | 'local' | 'parameter' | 'reference';
  /** Set if it belongs to a routine around this one: that routine's name. */
  enclosingRoutine?: string;
  /** What a reference stands for: "a[3]", and the routine that owns it unless it is global. */
  refersTo?: { name: string; routine?: string };
  declaration: Location;
  value: Value;
}

export interface StackFrame {
  routine: string;
  /** Its parameters as they are now: "n = 3, a = […]". */
  parameters: string;
  /** The statement that it is about to run, or is in the middle of. */
  location: Location;
}

export interface Snapshot {
  step: number;
  /** Only at the last position. There the stack shows where the run ended. */
  ending?: Ending;
  /** The move stopped because it had used its budget of steps. The program may never end. */
  outOfBudget?: true;
  /** Innermost first, so `stack[0].location` is the current statement. A deep stack is cut short. */
  stack: StackFrame[];
  /** The full number of calls. */
  depth: number;
  /** Those in scope in `stack[0]`: its own, then those of the routines around it, then globals. */
  variables: Variable[];
  /** `latest` is what the step that led here consumed. Long text is cut at the far ends. */
  input: { earlier: string; latest: string; unread: string };
  /** `isCut` means that the program has written more than the debugger keeps. */
  output: { earlier: string; latest: string; isCut: boolean };
}

/** As much of the run as has been seen. */
export interface Timeline {
  /** The last known position. */
  steps: number;
  /** Absent if the run goes on past `steps`. */
  ending?: Ending;
  /** How often each line ran up to there. Lines without a statement are absent. */
  lineCounts: { line: number; count: number }[];
}

/** `over`, `out`, `continue`, `back-over` and `reverse-continue` also stop at breakpoints. */
export type Move =
  | 'into'
  | 'over'
  | 'out'
  | 'continue'
  | 'back'
  | 'back-over'
  | 'reverse-continue'
  | 'start'
  | 'end';
