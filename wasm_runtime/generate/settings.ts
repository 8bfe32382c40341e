/** What every generator is told, and the numbers that suit it. */

import type { Random } from './random.ts';

export const LARGEST_SIZE = 10;

export interface Settings {
  /**
   * A portable program keeps to what its handout defines, to test other people's compilers. The
   * generators see to set variables and the order of evaluation; whether a sum overflows shows only
   * in a run, so cases.ts sifts them. A wild program uses all that Glassbox defines, and may fail.
   */
  portable: boolean;
  /** From 1, a few lines, to LARGEST_SIZE, a few pages. */
  size: number;
}

/** The width of an int. */
export type Bits = 16 | 32 | 64;

/** The width of the ints in that language's course. */
export function integerBitsOf(language: string): Bits {
  return /^(bits|source)\b/.test(language) ? 16 : 32;
}

const EDGES = [100n, 255n, 256n, 1000n, 32767n, 32768n, 70000n, 2n ** 31n - 1n];
const WIDE_EDGES = [255n, 2n ** 31n - 1n, 2n ** 31n, 2n ** 32n, 2n ** 53n + 1n, 2n ** 63n - 1n];

/** Mostly small, and now and then at the edge of a machine type. Never negative. */
export function someInteger(random: Random, bits: Bits): bigint {
  if (!random.chance(bits === 64 ? 0.12 : 0.04)) return BigInt(random.between(0, 12));
  if (bits === 64) return random.pick(WIDE_EDGES);
  return random.pick(EDGES.filter((edge) => edge < 2n ** BigInt(bits - 1)));
}

/** Integers for a program to read. Now and then a wild program gets too few. */
export function someInput(random: Random, { portable }: Settings): bigint[] {
  if (portable) return random.several(200, 200, () => BigInt(random.between(-3, 20)));
  const count = random.chance(0.15) ? 2 : 200;
  return random.several(count, count, () => someInteger(random, 64) * random.pick([1n, -1n]));
}
