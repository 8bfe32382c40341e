/**
 * Engines start a function in quickly made code, and optimise a busy one only for its next call.
 * A program whose loops are all in `main` has no next call. So a run that proves long starts
 * again, once, on the same compiled module, which by then holds the optimised code.
 */

const SHORTEST_WAIT_MS = 30;
/** Well under the speed of an optimising compiler, which must have finished. */
const BYTES_OPTIMISED_PER_MS = 200;
const LONGEST_WAIT_MS = 300;

/** How long a program computes, with no pause for input, before it is started again. */
export function warmUpMs(module: WebAssembly.Module | Uint8Array): number {
  const bytes = module instanceof Uint8Array ? module.length : 0;
  return Math.min(SHORTEST_WAIT_MS + bytes / BYTES_OPTIMISED_PER_MS, LONGEST_WAIT_MS);
}
