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

const stub = 10;

export function layOutGraph({ blocks, edges }: LayoutRequest): GraphLayout {
  // Both arms of a branch may lead to one block, so edges need names.
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ nodesep: 28, edgesep: 16, ranksep: 30 });
  for (const { block, width, height } of blocks) graph.setNode(String(block), { width, height });
  edges.forEach(({ from, to, label }, index) => {
    const room = label ? { width: 36, height: 12 } : { width: 1, height: 1 };
    graph.setEdge(String(from), String(to), { ...room, labelpos: 'c' }, String(index));
  });
  layout(graph);

  function boxOf(block: number): Box {
    const { x, y, width, height } = graph.node(String(block));
    return { x: x - width / 2, y: y - height / 2, width, height };
  }

  return {
    boxes: blocks.map(({ block }) => boxOf(block)),
    routes: edges.map(({ from, to }, index) => {
      const { points, x, y } = graph.edge(String(from), String(to), String(index));
      if (from === to) return { points: loopBeside(boxOf(from), x), label: { x, y } };
      const bends: Point[] = points.slice(1, -1);
      const leaving = port(boxOf(from), bends[0]);
      const arriving = port(boxOf(to), bends[bends.length - 1]).reverse();
      return { points: [...leaving, ...bends, ...arriving], label: { x, y } };
    }),
  };
}

/**
 * Where an edge meets a block, and a point just clear of it. Dagre aims edges at the middle of a
 * block, which takes them behind its neighbours; here they use the top or the bottom.
 */
function port({ x, y, width, height }: Box, towards: Point): Point[] {
  const reach = Math.max(0, width / 2 - 14);
  const offset = towards.x - (x + width / 2);
  // Edges from different distances get different ports.
  const portX = x + width / 2 + reach * Math.tanh(offset / (reach + 1));
  const [edge, outwards] = towards.y < y + height / 2 ? [y, -stub] : [y + height, stub];
  return [
    { x: portX, y: edge },
    { x: portX, y: edge + outwards },
  ];
}

/** An edge from a block to itself, round its right side and out as far as `right`. */
function loopBeside({ x, y, width, height }: Box, right: number): Point[] {
  const [side, top, bottom] = [x + width, y + 6, y + height - 6];
  return [
    { x: side, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: side, y: top },
  ];
}
