/** What the Machine view shows. All of it is plain data that can pass between threads. */

import type { Listing, Span } from '../../compiler/results.ts';
import type { ValueType } from './code.ts';

export interface ShownValue {
  type: ValueType;
  text: string;
  /** By the last instruction. */
  changed: boolean;
}

export interface ShownOperand extends ShownValue {
  /** What it stands for: words of ours, a piece of the source, or neither. */
  note?: string;
  source?: Span;
  /** The next instruction pops it. */
  isTaken: boolean;
}

export interface ShownVariable extends ShownValue {
  name: string;
}

export interface ShownAccess {
  isWrite: boolean;
  address: number;
  size: number;
  /** What the program calls the place, if it is a variable or part of one. */
  name?: string;
  value?: string;
  /** The first few bytes there, as they are now. */
  bytes: number[];
  /** It is the last instruction's, the next one's, or an earlier one's. */
  when: 'earlier' | 'last' | 'next';
}

export interface MachineView {
  /** Of the `length` instructions in this step, so many have run. */
  instruction: number;
  length: number;
  /** The names of the innermost few functions under way, outermost first, out of `depth`. */
  calls: string[];
  depth: number;
  /** The innermost function, or of a long one the stretch that is running. */
  listing: Listing;
  /** The line in that of the next instruction, or of the one at which the run ended. */
  line: number;
  /** The next instruction, and what it will do. Absent if the step has none. */
  next?: { text: string; meaning: string };
  /** The innermost function's, lowest first. */
  operands: ShownOperand[];
  /** How many more lie below those, waiting in its callers. */
  waiting: number;
  locals: ShownVariable[];
  globals: ShownVariable[];
  /** Those of this step, oldest first. */
  accesses: ShownAccess[];
}
