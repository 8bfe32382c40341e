/** Writes that may each be sent alone, before batching starts. */
const BURST = 1024;
/** Writes in a batch. Fewer than a burst, so that a replay can send any held batch write by write. */
const BATCH = 512;
/** One more message is allowed for each such interval. */
const REFILL_MS = 4;

/**
 * Decides when output is sent. A busy program cannot be interrupted to flush, so the choice is
 * made at each write: send at once while messages are few, and batch only during a flood.
 */
export class Pacer {
  #allowance = BURST;
  #refilledAt = performance.now();
  #held = 0;

  /** Whether the next write may be held back. */
  get holding(): boolean {
    return this.#allowance < 1;
  }

  /** Call once for each write. */
  isDue(): boolean {
    const now = performance.now();
    this.#allowance = Math.min(BURST, this.#allowance + (now - this.#refilledAt) / REFILL_MS);
    this.#refilledAt = now;
    if (this.holding && ++this.#held < BATCH) return false;
    if (!this.holding) this.#allowance--;
    this.#held = 0;
    return true;
  }
}
