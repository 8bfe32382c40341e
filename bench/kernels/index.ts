import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Program } from '../../wasm_runtime/compiler/results.ts';

/** A program in this folder, which has a twin in C. Sizes are input, so that none can be folded. */
export interface Kernel {
  file: string;
  input: string;
}

export const KERNELS = {
  sieve: { file: 'sieve.crx', input: '60' },
  fibonacci: { file: 'fibonacci.crx', input: '38' },
  collatz: { file: 'collatz.488', input: '1000000' },
  queens: { file: 'queens.488', input: '12' },
  subsequence: { file: 'subsequence.488', input: '1000 60' },
  matrices: { file: 'matrices.src3', input: '200 30' },
  quicksort: { file: 'quicksort.src3', input: '2000000' },
  spring: { file: 'spring.bits', input: '30000000' },
} satisfies Record<string, Kernel>;

export function kernelPath(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

export function programOf(compiler: Compiler, { file }: Kernel): Program {
  const language = compiler.languages().find(({ extension }) => extension === extname(file));
  const source = readFileSync(kernelPath(file), 'utf8');
  return { language: language?.id ?? '', source, strict: true };
}

/** At -O2, or else the debug build. */
export function compileKernel(compiler: Compiler, kernel: Kernel, debug = false): Uint8Array {
  compiler.open(programOf(compiler, kernel));
  const bytes = compiler.ask('module', { level: debug ? 0 : 2, debug });
  if (!bytes) throw new Error(`${kernel.file}: ${compiler.ask('verdict').diagnostics[0]?.message}`);
  return bytes;
}
