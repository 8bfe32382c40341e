/** The messages between the page and a worker that holds the compiler or the workbench. */
import type {
  CompilerLimits,
  Explanation,
  Language,
  Program,
  Queries,
} from '../../wasm_runtime/compiler/results.ts';
import type { WorkbenchQueries } from '../../wasm_runtime/workbench/workbench.ts';

/** Each kind of document refuses the questions that are meant for another. */
export type AllQueries = Queries & WorkbenchQueries;

/** What the compiler knows without a program. */
export interface Facts {
  languages(): Language[];
  limits(): CompilerLimits;
  explanations(): Explanation[];
}

export interface Question {
  name: keyof AllQueries | keyof Facts | 'detect';
  request?: unknown;
}

/** The same for questions that are the same. */
export const keyOf = ({ name, request }: Question): string => name + JSON.stringify(request);

/** What a worker runs: the workbench, or the compiler's front end and perhaps its back end. */
export interface Modules {
  module: WebAssembly.Module;
  backEnd?: WebAssembly.Module;
}

export type ToCompiler =
  | ({ kind: 'start' } & Modules)
  /** Replaces the program that later questions are about. */
  | { kind: 'open'; program: Program }
  | ({ kind: 'ask' } & Question);

export interface Reply {
  value: unknown;
  /** How long the compiler took over it. The workbench does not say. */
  ms?: number;
}

/** One for each question, in order. */
export type FromCompiler =
  | Reply
  /** The question is for another kind of document, such as the one that has just closed. */
  | { misdirected: true }
  /** The compiler has found a fault in its own work, and can go on to the next question. */
  | { fault: string }
  /** The compiler's memory can no longer be trusted. */
  | { failure: string };
