/** At most `most` states, nearest to `centre` first. */
export function statesAround(
  centre: number,
  neighboursOf: (state: number) => Iterable<number>,
  most: number,
): number[] {
  const found = new Set([centre]);
  for (const state of found) {
    for (const neighbour of neighboursOf(state)) {
      if (found.size >= most) return [...found];
      found.add(neighbour);
    }
  }
  return [...found];
}
