import { stratify, tree as tidyTree } from 'd3-hierarchy';
import type { SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import { type Box, enclose, textWidth } from '../drawing/geometry.ts';
import { factsOf, type NodeFacts } from './node.ts';

export interface PlacedNode extends Box, NodeFacts {
  node: number;
  parent?: PlacedNode;
  /** The second line: the type and the declaration. */
  detail: string;
}

export interface TreeLayout {
  /** In pre-order. */
  nodes: Map<number, PlacedNode>;
  bounds: Box;
}

export const tallestNode = 36;
const levelHeight = 72;
const gap = 10;
/** Details and roles are set smaller than the rest. */
const smallText = 10 / 12;

function measure(tree: SyntaxTree, node: number): PlacedNode {
  const facts = factsOf(tree, node, 24);
  const detail = [facts.type, facts.declaration && `→ ${facts.declaration}`]
    .filter(Boolean)
    .join(' ');
  const heading = `${facts.kind} ${facts.text}`.trimEnd();
  const width = Math.max(textWidth(heading), textWidth(detail) * smallText) + 16;
  return {
    ...facts,
    node,
    detail,
    x: 0,
    y: 0,
    width: Math.ceil(width),
    height: detail ? tallestNode : 24,
  };
}

/** Fitting a tree lays the same nodes out many times. */
const measured = new WeakMap<SyntaxTree, Map<number, PlacedNode>>();

function unplaced(tree: SyntaxTree, node: number): PlacedNode {
  const known = measured.get(tree) ?? new Map<number, PlacedNode>();
  const found = known.get(node) ?? measure(tree, node);
  measured.set(tree, known.set(node, found));
  return { ...found };
}

/** Lays out `nodes`, which are in pre-order and hold the parent of each but the first. */
export function layOutTree(tree: SyntaxTree, nodes: number[]): TreeLayout {
  const placed = new Map(nodes.map((node) => [node, unplaced(tree, node)]));
  const hierarchy = stratify<PlacedNode>()
    .id(({ node }) => String(node))
    .parentId(({ node }) => (node === nodes[0] ? null : String(tree.parent[node])))([
    ...placed.values(),
  ]);
  const room = ({ width, role }: PlacedNode): number =>
    Math.max(width, textWidth(role) * smallText);
  tidyTree<PlacedNode>()
    .nodeSize([1, levelHeight])
    .separation(
      (a, b) => (room(a.data) + room(b.data)) / 2 + (a.parent === b.parent ? gap : 2 * gap),
    )(hierarchy)
    .each(({ data, x, y, parent }) => {
      Object.assign(data, { x: Math.round(x - data.width / 2), y, parent: parent?.data });
    });
  return { nodes: placed, bounds: enclose([...placed.values()]) };
}
