// Turns a DFA over the bytes of UTF-8 into one over characters. The lexers read `–` as the three
// bytes E2 80 93, through two states in between; here that is one edge, on U+2013.

/**
 * @import { ByteState } from './dot.mjs'
 * @typedef {{low: number, high: number, to: number}} Move
 * @typedef {{rule: string | undefined, moves: Move[]}} State
 */

/** For each length of encoding: its first bytes, and the code points that use it. */
const ENCODINGS = [
  { firstByte: 0x00, count: 0x80, low: 0, high: 0x7f },
  { firstByte: 0xc0, count: 0x20, low: 0x80, high: 0x7ff },
  { firstByte: 0xe0, count: 0x10, low: 0x800, high: 0xffff },
  { firstByte: 0xf0, count: 0x08, low: 0x10000, high: 0x10ffff },
];

/**
 * Joins neighbours that lead to one state.
 * @param {Move[]} moves In order.
 */
function joined(moves) {
  /** @type {Move[]} */
  const result = [];
  for (const move of moves) {
    const last = result.at(-1);
    if (last?.to === move.to && last.high + 1 === move.low) last.high = move.high;
    else result.push({ ...move });
  }
  return result;
}

/**
 * @param {{start: number, states: Map<number, ByteState>}} automaton
 * @returns {Map<number, State>} The states between characters, with the start first.
 */
export function overCharacters({ start, states }) {
  /** @type {Map<string, Move[]>} */
  const known = new Map();

  /**
   * Where `count` bytes from `firstByte` lead, each followed by `more` bytes. A move's ends are the
   * bits that all those bytes carry.
   * @param {number} id
   * @param {number} firstByte
   * @param {number} count
   * @param {number} more
   * @returns {Move[]}
   */
  function movesFrom(id, firstByte, count, more) {
    const key = `${id} ${firstByte} ${more}`;
    const moves =
      known.get(key) ??
      joined(
        Array.from({ length: count }).flatMap((_, bits) => {
          const to = states.get(id)?.next[firstByte + bits];
          if (to === undefined) return [];
          const base = bits * 64 ** more;
          const rest = more === 0 ? [{ low: 0, high: 0, to }] : movesFrom(to, 0x80, 64, more - 1);
          return rest.map((move) => ({ ...move, low: base + move.low, high: base + move.high }));
        }),
      );
    known.set(key, moves);
    return moves;
  }

  /** @type {Map<number, State>} */
  const result = new Map([[start, { rule: undefined, moves: [] }]]);
  for (const [id, state] of result) {
    state.rule = states.get(id)?.rule;
    state.moves = ENCODINGS.flatMap(({ firstByte, count, low, high }, more) =>
      movesFrom(id, firstByte, count, more)
        .map(({ to, ...ends }) => ({
          to,
          low: Math.max(ends.low, low),
          high: Math.min(ends.high, high),
        }))
        .filter((move) => move.low <= move.high),
    );
    for (const { to } of state.moves) {
      if (!result.has(to)) result.set(to, { rule: undefined, moves: [] });
    }
  }
  return result;
}

/**
 * Merges states that differed only in the middle of a character, such as the one after a space and
 * the one after a no-break space.
 * @param {Map<number, State>} states
 * @returns {Map<number, State>}
 */
export function withoutTwins(states) {
  /** @type {Map<string, number>} */
  const firstOfKind = new Map();
  /** @type {Map<number, number>} */
  const twins = new Map();
  for (const [id, { rule, moves }] of states) {
    const kind = JSON.stringify([rule, joined(moves)]);
    const first = firstOfKind.get(kind);
    if (first === undefined) firstOfKind.set(kind, id);
    else twins.set(id, first);
  }
  /** @type {Map<number, State>} */
  const kept = new Map();
  for (const [id, { rule, moves }] of states) {
    const redirected = moves.map((move) => ({ ...move, to: twins.get(move.to) ?? move.to }));
    if (!twins.has(id)) kept.set(id, { rule, moves: joined(redirected) });
  }
  return twins.size === 0 ? kept : withoutTwins(kept);
}
