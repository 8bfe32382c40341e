/** Parse trees as text. A long list makes a tree thousands deep, so nothing here recurses. */

import type { ParseTree } from '../../wasm_runtime/workbench/grammar.ts';
import { toJson } from '../messages/text.ts';
import type { OpenedGrammar } from './opened.ts';

/** Deeper levels are numbered rather than indented. */
const DEEPEST_INDENT = 40;

function depthsOf({ parent }: ParseTree): number[] {
  const depths: number[] = [];
  for (const above of parent) depths.push(above < 0 ? 0 : depths[above] + 1);
  return depths;
}

/** `{"symbol": …, "children": […]}`. */
export function treeJson(grammar: OpenedGrammar, tree: ParseTree): string {
  const depths = depthsOf(tree);
  return tree.symbol
    .map((symbol, node) => {
      const opening = `{"symbol":${toJson(grammar.name(symbol)).trimEnd()},"children":[`;
      const closed = depths[node] - (depths[node + 1] ?? 0) + 1;
      return opening + ']}'.repeat(closed) + (closed > 0 && node + 1 in depths ? ',' : '');
    })
    .join('');
}

/** A line for each node, indented by its depth. */
export function treeLines(grammar: OpenedGrammar, tree: ParseTree): string[] {
  const depths = depthsOf(tree);
  return tree.symbol.map((symbol, node) => {
    const depth = depths[node];
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    const isEmpty = tree.rule[node] >= 0 && tree.parent[node + 1] !== node;
    const level = depth > DEEPEST_INDENT ? `(${depth}) ` : '';
    return `${indent}${level}${grammar.name(symbol)}${isEmpty ? ' → ε' : ''}`;
  });
}
