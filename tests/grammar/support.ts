/** Asking the workbench, random grammars, and slow but plain judges that share nothing with it. */
import { expect } from 'vitest';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';

const workbench = await loadNodeWorkbench();

export const ask = (name, text, request?) => workbench.ask(name, text, request);

/** Set GLASSBOX_GRAMMARS=10 for ten times as many. */
export function seeds(count) {
  const times = Number(process.env.GLASSBOX_GRAMMARS ?? 1);
  return Array.from({ length: count * times }, (_, index) => index + 1);
}

/** `[{left, right}]` by name, as the workbench read them. */
export function productionsOf(text) {
  const rules = ask('grammarRules', text);
  expect(rules, `${text}\n${JSON.stringify(ask('grammarVerdict', text))}`).not.toBeNull();
  const name = (symbol) => rules.symbols[symbol];
  return rules.rules
    .slice(1)
    .map(({ left, right }) => ({ left: name(left), right: right.map(name) }));
}

export const linesOf = (productions) =>
  productions.map(({ left, right }) => [left, '->', ...right].join(' '));

export const textOf = (productions) => `${linesOf(productions).join('\n')}\n`;

export const TERMINALS = ['a', 'b', 'c'];

/** Small, and full of empty rules, recursion and useless parts. It starts from S. */
export function randomGrammar(seed) {
  const random = new Random(seed);
  const names = ['S', 'A', 'B', 'C', 'D'].slice(0, random.between(1, 5));
  const share = random.pick([0.3, 0.45, 0.6]);
  const symbol = () => random.pick(random.chance(share) ? names : TERMINALS);
  return names.flatMap((left) =>
    random.several(1, 3, () => ({
      left,
      right: random.several(0, random.pick([2, 3, 4]), symbol),
    })),
  );
}

/** For each sentence of up to `most` one-letter terminals, its trees: 1, or 2 for more than one. */
export function countTrees(productions, most, start = productions[0].left) {
  let counts = new Map(productions.map(({ left }) => [left, new Map()]));
  const add = (map, sentence, count) =>
    map.set(sentence, Math.min(2, (map.get(sentence) ?? 0) + count));
  const total = (all) =>
    [...all.values()].flatMap((map) => [...map.values()]).reduce((a, b) => a + b, 0);
  for (;;) {
    const next = new Map(productions.map(({ left }) => [left, new Map()]));
    for (const { left, right } of productions) {
      let made = new Map([['', 1]]);
      for (const symbol of right) {
        const longer = new Map();
        for (const [head, ways] of made) {
          for (const [tail, more] of counts.get(symbol) ?? [[symbol, 1]]) {
            if (head.length + tail.length <= most) add(longer, head + tail, ways * more);
          }
        }
        made = longer;
      }
      for (const [sentence, ways] of made) add(next.get(left), sentence, ways);
    }
    if (total(next) === total(counts)) return next.get(start);
    counts = next;
  }
}

export const sentencesOf = (productions, most, start?) =>
  [...countTrees(productions, most, start).keys()].sort();

/** Checks that each node's children are a rule's, and gives the leaves. */
export function leavesOfValidTree(text, { symbol, parent, rule }) {
  const { rules, symbols, terminalCount, start } = ask('grammarRules', text);
  expect([symbol[0], parent[0]], text).toEqual([start, -1]);
  const children = symbol.map(() => []);
  for (let node = 1; node < symbol.length; node++) children[parent[node]].push(node);
  const leaves = (node) => {
    if (symbol[node] < terminalCount) return [symbols[symbol[node]]];
    const { left, right } = rules[rule[node]];
    const found = [symbol[node], ...children[node].map((child) => symbol[child])];
    if (String(found) !== String([left, ...right])) expect.fail(`no such rule in\n${text}`);
    return children[node].flatMap(leaves);
  };
  return leaves(0);
}

export function applyFix(text, { edits }) {
  return edits.reduceRight(
    (mended, edit) => mended.slice(0, edit.start) + edit.text + mended.slice(edit.end),
    text,
  );
}
