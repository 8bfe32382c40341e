import { setFlagsFromString } from 'node:v8';

/**
 * Call before loading the compiler to generate code. V8 would otherwise spend longer optimising
 * Binaryen's functions in the background than a command lasts, and wait for that work at exit.
 */
export function optimiseOnlyTheHottestCode(): void {
  setFlagsFromString('--wasm-tiering-budget=300000000');
}
