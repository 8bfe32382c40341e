import { stratify, tree as tidyTree } from 'd3-hierarchy';
import { type Box, textWidth } from '../../phases/drawing/geometry.ts';

export const NODE_HEIGHT = 22;
const LEVEL_HEIGHT = 44;
const GAP = 8;

/** A node of a parse tree. Parents come before their children, and siblings from left to right. */
export interface TreeNode {
  text: string;
  kind: 'nonterminal' | 'terminal' | 'empty';
  /** -1 for the root. */
  parent: number;
  /** The rule that expands it; -1 if there is none. */
  rule: number;
}

/** A leaf that shows a nonterminal deriving nothing. */
export function emptyLeaf(parent: number): TreeNode {
  return { text: 'ε', kind: 'empty', parent, rule: -1 };
}

/** The box of each node, with the root on top. */
export function layOutTree(nodes: TreeNode[]): Box[] {
  const boxes = nodes.map(({ text }) => ({
    x: 0,
    y: 0,
    width: Math.ceil(textWidth(text)) + 14,
    height: NODE_HEIGHT,
  }));
  const hierarchy = stratify<Box>()
    .id((_, index) => String(index))
    .parentId((_, index) => (index === 0 ? null : String(nodes[index].parent)))(boxes);
  tidyTree<Box>()
    .nodeSize([1, LEVEL_HEIGHT])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + GAP)(hierarchy)
    .each(({ data, x, y }) => Object.assign(data, { x: Math.round(x - data.width / 2), y }));
  return boxes;
}
