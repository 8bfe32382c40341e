import type { Compiler } from '../wasm_runtime/compiler/compiler.ts';

const PAGE_BYTES = 4096;
const UNTOUCHED_PAGE = Buffer.alloc(PAGE_BYTES);

/**
 * The bytes in pages that are not all zero: the most that the compiler has used so far, stack and
 * heap. The size of its memory says much less, since that starts large and grows in big steps.
 */
export function touchedMemory(compiler: Compiler): number {
  let touched = 0;
  for (const memory of compiler.memories()) {
    for (let start = 0; start < memory.length; start += PAGE_BYTES) {
      if (!UNTOUCHED_PAGE.equals(memory.subarray(start, start + PAGE_BYTES))) touched += PAGE_BYTES;
    }
  }
  return touched;
}
