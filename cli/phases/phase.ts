import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Language, Location, OptimisationLevel } from '../../wasm_runtime/compiler/results.ts';
import type { Lines } from '../messages/lines.ts';

/** A compiler with a program open. */
export interface Compilation {
  compiler: Compiler;
  language: Language;
  lines: Lines;
  level: OptimisationLevel;
}

/** One phase in the two forms that `emit` prints. Unlike the compiler's tables, `json` is public. */
export interface Emitted {
  json(): object;
  plain(): string | Uint8Array;
}

/** Null when the phase needs a program without errors. */
export type Phase = (compilation: Compilation) => Emitted | null;

/** One number of a column; -1 stands for "none". */
export function cell(column: Int32Array, row: number): number {
  return column[row] ?? -1;
}

export function locationOf(
  lines: Lines,
  spans: { start: Int32Array; end: Int32Array },
  row: number,
): Location | undefined {
  const start = cell(spans.start, row);
  return start < 0 ? undefined : { start, end: cell(spans.end, row), ...lines.positionAt(start) };
}

export function placeOf(location: Location | undefined): string {
  return location ? `${location.line}:${location.column}` : '';
}

/** Past this depth rows are numbered instead, or a very deep tree would print gigabytes of spaces. */
const DEEPEST_INDENT = 60;

/** The indentation of each row of a tree whose parents come before their children. */
export function indentsOf(parents: Int32Array): string[] {
  const depths: number[] = [];
  return Array.from(parents, (parent) => {
    const depth = (depths[parent] ?? -1) + 1;
    depths.push(depth);
    return depth > DEEPEST_INDENT
      ? `${'  '.repeat(DEEPEST_INDENT)}[${depth}] `
      : '  '.repeat(depth);
  });
}
