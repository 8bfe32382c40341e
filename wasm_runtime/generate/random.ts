/** A choice and its weight. A weight of 0, `false` or `undefined` rules the choice out. */
export type Option<T> = [weight: number | false | undefined, make: () => T];

/** A small seeded generator (mulberry32): one seed always gives one program. */
export class Random {
  #state: number;

  constructor(seed: number) {
    this.#state = seed;
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }

  /** Both ends are included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.flatMap(() => left.splice(this.between(0, left.length - 1), 1));
  }

  several<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  choose<T>(...options: Option<T>[]): T {
    const total = options.reduce((sum, [weight]) => sum + (weight || 0), 0);
    let remaining = this.fraction() * total;
    for (const [weight, make] of options) {
      remaining -= weight || 0;
      if (remaining < 0) return make();
    }
    throw new Error('every choice is ruled out');
  }
}
