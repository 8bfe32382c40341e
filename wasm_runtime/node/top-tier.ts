import { setFlagsFromString } from 'node:v8';

/**
 * Compiles a program with V8's optimising compiler from the start. By default V8 optimises a hot
 * function only for its next call, which never comes when all the loops are in `main`.
 */
export function compileAtTopTier(bytes: Uint8Array): WebAssembly.Module {
  // The flags are the whole process's, and the Glassbox compiler starts sooner without them.
  setFlagsFromString('--no-liftoff --no-wasm-lazy-compilation');
  try {
    return new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
  } finally {
    setFlagsFromString('--liftoff --wasm-lazy-compilation');
  }
}
