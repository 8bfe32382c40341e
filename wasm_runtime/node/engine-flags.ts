/**
 * The flags with which Glassbox starts Node processes. They are never set in a process that is
 * already running, which can crash V8.
 */

import { readFileSync } from 'node:fs';

/**
 * For running programs: every function is optimised before it starts. By default V8 optimises a hot
 * function only for its next call, which never comes when all the loops are in `main`.
 */
export const PROGRAM_FLAGS = ['--no-liftoff', '--no-wasm-lazy-compilation'];

/**
 * For generating code: only the very hottest functions are optimised. By default V8 spends longer
 * optimising Binaryen in the background than a command lasts, and waits for that work at exit.
 */
export const COMPILER_FLAGS = ['--wasm-tiering-budget=300000000'];

/** Without this, V8 reserves 10 GB of addresses around each WebAssembly memory, however small. */
export const SMALL_ADDRESS_SPACE_FLAG = '--disable-wasm-trap-handler';

/** Each of the C library's heaps reserves 64 MB of addresses, and by default every thread has one. */
export function addressSpaceEnvironment(): NodeJS.ProcessEnv {
  return addressSpaceFlags().length > 0 ? { MALLOC_ARENA_MAX: '1' } : {};
}

/** What any use of WebAssembly needs under this process's limits: a flag if `ulimit -v` is set. */
export function addressSpaceFlags(): string[] {
  try {
    const limits = readFileSync('/proc/self/limits', 'utf8');
    return /^Max address space +\d/m.test(limits) ? [SMALL_ADDRESS_SPACE_FLAG] : [];
  } catch {
    // Only Linux has the file.
    return [];
  }
}
