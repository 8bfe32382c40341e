import { Graph, layout } from '@dagrejs/dagre';
import type { FlowGraph } from '../../../wasm_runtime/compiler/results.ts';
import type { Box, Point } from '../drawing/geometry.ts';

export interface LayoutRequest {
  /** The blocks to draw, by their numbers in the graph. */
  blocks: { block: number; width: number; height: number }[];
  edges: FlowGraph['edges'];
}

/** Boxes and routes, in the order of the request. */
export interface GraphLayout {
  boxes: Box[];
  routes: { points: Point[]; label: Point }[];
}

export function layOutGraph({ blocks, edges }: LayoutRequest): GraphLayout {
  // Both arms of a branch may lead to one block, so edges need names.
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 28, edgesep: 16, ranksep: 22 });
  for (const { block, width, height } of blocks) graph.setNode(String(block), { width, height });
  edges.forEach(({ from, to, label }, index) => {
    const room = label ? { width: 36, height: 12 } : { width: 1, height: 1 };
    graph.setEdge(String(from), String(to), { ...room, labelpos: 'c' }, String(index));
  });
  layout(graph);
  return {
    boxes: blocks.map(({ block, width, height }) => {
      const { x, y } = graph.node(String(block));
      return { x: x - width / 2, y: y - height / 2, width, height };
    }),
    routes: edges.map(({ from, to }, index) => {
      const { points, x, y } = graph.edge(String(from), String(to), String(index));
      return { points, label: { x, y } };
    }),
  };
}
