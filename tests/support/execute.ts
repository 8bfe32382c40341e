/** Compiles and runs programs on the test's own thread, which is much faster than a worker. */

import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type {
  Diagnostic,
  OptimisationLevel,
  Program,
} from '../../wasm_runtime/compiler/results.ts';
import type { Outcome } from '../../wasm_runtime/run/failure.ts';
import { InputReader } from '../../wasm_runtime/run/input.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';
import { runModule } from '../../wasm_runtime/run/run.ts';

export const LEVELS: OptimisationLevel[] = [0, 2];

export interface Execution {
  /** One character for each byte, so that comparing is exact and a difference is readable. */
  output: string;
  outcome: Outcome;
}

export function bytesAsText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

export function diagnose(compiler: Compiler, program: Program): Diagnostic[] {
  compiler.open(program);
  return compiler.ask('verdict').diagnostics;
}

/** "4: error: undeclared-name" */
export function summarise({ location, severity, code }: Diagnostic): string {
  return `${location.line}: ${severity}: ${code}`;
}

/** The module of the open program. Throws the program's errors, if it has any. */
export function moduleOf(
  compiler: Compiler,
  request: { level: OptimisationLevel; debug?: boolean; ownStack?: boolean },
): WebAssembly.Module {
  const binary = compiler.ask('module', request);
  if (binary) return new WebAssembly.Module(binary);
  const errors = compiler.ask('verdict').diagnostics.filter(({ severity }) => severity === 'error');
  throw new Error(errors.map((error) => `${summarise(error)}: ${error.message}`).join('\n'));
}

export function execute(module: WebAssembly.Module, input: Uint8Array | string = ''): Execution {
  let output = '';
  const outcome = runModule(module, {
    input: new InputReader(input),
    output: new OutputBuffer({
      limit: 16 << 20,
      deliver(bytes) {
        output += bytesAsText(bytes);
      },
    }),
  });
  return { output, outcome };
}
