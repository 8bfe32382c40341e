import type { Verdict } from '../wasm_runtime/compiler/results.ts';
import { Reporter } from './messages/reporter.ts';
import { paintFor, write } from './terminal.ts';

/** Prints a program's errors and warnings on stderr. */
export function reportVerdict(file: string, source: string, verdict: Verdict): void {
  if (verdict.diagnostics.length === 0) return;
  write('stderr', new Reporter(file, source, paintFor('stderr')).verdict(verdict));
}
