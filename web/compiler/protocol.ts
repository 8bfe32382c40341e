/** The messages between the page and a compiler worker. */
import type {
  CompilerLimits,
  Explanation,
  Language,
  Program,
  Queries,
} from '../../wasm_runtime/compiler/results.ts';

/** What the compiler knows without a program. */
export interface Facts {
  languages(): Language[];
  limits(): CompilerLimits;
  explanations(): Explanation[];
}

export interface Question {
  id: number;
  name: keyof Queries | keyof Facts;
  request?: unknown;
}

export type ToCompiler =
  | { kind: 'start'; module: WebAssembly.Module }
  /** Replaces the program that later questions are about. */
  | { kind: 'open'; program: Program }
  | ({ kind: 'ask' } & Question);

/** After a failure the compiler's memory cannot be trusted, and the worker is replaced. */
export type FromCompiler = { id: number; value: unknown } | { id: number; failure: string };
