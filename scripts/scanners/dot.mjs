// Reads the graph that `re2c --emit-dot` prints back into a DFA over bytes.
//
// The graph is of the generated code, so only some of its nodes are states. The others take no
// byte: a rule's action, the second half of a state that was split so that others can share its
// switch, and the node that goes back to the last accepting state. In
//
//   15 -> 16      16 -> 15 [label="[0-9]"]      16 -> 17 [label="…"]      17 [label="lexer.re:9"]
//
// 15 is a state that loops on digits, and accepts the rule on line 9.

/**
 * @typedef {object} Node
 * @property {string} [rule] An action's "file:line".
 * @property {number} [onward] Where it goes without looking at the text.
 * @property {boolean} [choosesRule] It goes back, and has several rules to choose from.
 * @property {number[]} on For each byte, where it goes.
 *
 * @typedef {object} ByteState
 * @property {string | undefined} rule
 * @property {(number | undefined)[]} next For each byte, a key of the same map.
 */

const BYTE = String.raw`0x[0-9A-F]{2}|\\.|.`;
const RANGE = new RegExp(String.raw`\[(${BYTE})(?:-(${BYTE}))?\]`, 'g');

/** @param {string} written */
function byteOf(written) {
  return written.length === 4 ? Number(written) : written.charCodeAt(written.length - 1);
}

/**
 * @param {string} graph
 * @returns {Map<number, Node>} The start comes first.
 */
function readNodes(graph) {
  /** @type {Map<number, Node>} */
  const nodes = new Map();
  for (const [, from, to, label] of graph.matchAll(
    /^(\d+)(?: -> (\d+))?(?: \[label="(.*)"\])?$/gm,
  )) {
    const node = nodes.get(Number(from)) ?? { on: [] };
    nodes.set(Number(from), node);
    if (to === undefined) node.rule = label;
    else if (label === undefined) node.onward = Number(to);
    else if (label.startsWith('yyaccept')) node.choosesRule = true;
    else {
      for (const [, low, high = low] of label.matchAll(RANGE)) {
        for (let byte = byteOf(low); byte <= byteOf(high); byte++) node.on[byte] = Number(to);
      }
    }
  }
  return nodes;
}

/**
 * The DFA of the largest block in a lexer. Smaller ones are helpers that its actions call.
 * @param {string} dot
 * @returns {{start: number, states: Map<number, ByteState>}}
 */
export function readByteAutomaton(dot) {
  const [nodes] = dot
    .split('digraph')
    .map(readNodes)
    .sort((a, b) => b.size - a.size);
  const [start] = nodes.keys();
  const node = (/** @type {number} */ id) => nodes.get(id) ?? { on: [] };
  const halves = new Set([...nodes.values()].map(({ onward }) => onward));
  const defaults = new Set([...nodes].flatMap(([id, { on }]) => (id === start ? [] : on[0xff])));

  /**
   * With one rule to go back to, that node looks like a state that accepts. But such a state has
   * its action next to it, and is not where the byte FF leads, which UTF-8 never uses.
   * @param {number} id
   */
  function goesBack(id) {
    const { choosesRule, onward } = node(id);
    return choosesRule || (onward !== undefined && onward !== id + 1 && defaults.has(id));
  }

  /**
   * The action or state that one byte leads to, past all nodes that take none.
   * @param {number} id
   * @param {number} byte
   * @returns {number}
   */
  function follow(id, byte) {
    const to = node(id).onward ?? node(id).on[byte];
    if (to === undefined) throw new Error(`re2c's node ${id} has no edge for byte ${byte}`);
    return halves.has(to) && node(to).rule === undefined ? follow(to, byte) : to;
  }

  /** @type {Map<number, ByteState>} */
  const states = new Map([[start, { rule: undefined, next: [] }]]);
  for (const [id, state] of states) {
    for (let byte = 0; byte <= 0xff; byte++) {
      const to = follow(id, byte);
      state.rule ??= node(to).rule;
      if (node(to).rule !== undefined || goesBack(to)) continue;
      state.next[byte] = to;
      if (!states.has(to)) states.set(to, { rule: undefined, next: [] });
    }
  }
  return { start, states };
}
