/** Chooses what to show of a list that is too long: its ends, and whatever matters now. */

import type { Gap } from './picture.ts';

export interface Allowance {
  /** A list no longer than this is shown whole. */
  whole: number;
  /** Of a longer one, how many items are shown at its start and its end. */
  first: number;
  last: number;
  /** How many more are shown when a gap is opened. */
  more: number;
}

export interface LongList {
  /** Tells its gaps from those of other lists. */
  name: string;
  length: number;
  allowance: Allowance;
  /** The items that must be shown. */
  wanted: number[];
}

/** The indexes to show, in order, with a gap for each run that is left out. */
export function elide(list: LongList, opened: readonly string[]): (number | Gap)[] {
  const { name, length, allowance } = list;
  if (length <= allowance.whole) return range(0, length);
  const asked = opened
    .filter((key) => key.startsWith(`${name}:`))
    .flatMap((key) => range(Number(key.slice(name.length + 1)), allowance.more));
  const ends = [...range(0, allowance.first), ...range(length - allowance.last, allowance.last)];
  const shown = [...new Set([...ends, ...list.wanted, ...asked])]
    .filter((index) => Number.isInteger(index) && index >= 0 && index < length)
    .sort((a, b) => a - b);

  const result: (number | Gap)[] = [];
  let next = 0;
  for (const index of [...shown, length]) {
    const count = index - next;
    // A gap takes as much room as one item.
    if (count === 1) result.push(next);
    else if (count > 1) result.push({ kind: 'gap', count, opens: `${name}:${next}` });
    if (index < length) result.push(index);
    next = index + 1;
  }
  return result;
}

/** Elides a list, and makes each item that is shown. */
export function abridge<T>(
  list: LongList,
  opened: readonly string[],
  make: (index: number) => T,
): (T | Gap)[] {
  return elide(list, opened).map((item) => (typeof item === 'number' ? make(item) : item));
}

function range(start: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => start + index);
}
