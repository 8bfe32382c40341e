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

export type ToCompiler =
  | { kind: 'start'; module: WebAssembly.Module }
  /** Replaces the program that later questions are about. */
  | { kind: 'open'; program: Program }
  | ({ kind: 'ask' } & Question);

/** One for each question, in order. */
export type FromCompiler =
  | { value: unknown }
  /** The request does not fit this program: it names a routine that an edit has removed, say. */
  | { refused: true }
  /** The compiler's memory can no longer be trusted. */
  | { failure: string };
