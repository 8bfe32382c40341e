/** Places states from left to right with dagre, and routes the edges between them. */
import { Graph, layout } from '@dagrejs/dagre';
import { type Box, enclose, type Point } from '../drawing/geometry.ts';

/** Only sizes, so that a change of looks needs no new layout. Edges index `states`. */
export interface LayoutRequest {
  states: { width: number; height: number; round: boolean; captionWidth: number }[];
  edges: { from: number; to: number; labelWidth: number }[];
}

export interface Route {
  /** A chain of cubic Béziers: the start, then two controls and an end for each. */
  curve: Point[];
  label: Point;
}

/** In the order of the request. */
export interface AutomatonLayout {
  boxes: Box[];
  routes: Route[];
  bounds: Box;
}

const LABEL_HEIGHT = 16;
const LOOP_HEIGHT = 22;
/** For the arrow into the start. */
const LEFT_MARGIN = 24;

export function layOutAutomaton({ states, edges }: LayoutRequest): AutomatonLayout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: 'LR', nodesep: 10, edgesep: 6, ranksep: 26 });
  states.forEach(({ width, height, captionWidth }, index) => {
    const loop = edges.find(({ from, to }) => from === index && to === index);
    // Room is kept above and below alike, so that the state stays in the middle of it.
    const spare = loop ? LOOP_HEIGHT + LABEL_HEIGHT : captionWidth > 0 ? LABEL_HEIGHT : 4;
    graph.setNode(String(index), {
      width: Math.max(width, captionWidth, loop?.labelWidth ?? 0),
      height: height + 2 * spare,
    });
  });
  edges.forEach(({ from, to, labelWidth }, index) => {
    const room = { width: labelWidth, height: LABEL_HEIGHT, labelpos: 'c' };
    if (from !== to) graph.setEdge(String(from), String(to), room, String(index));
  });
  layout(graph);
  if (isUpsideDown(graph, edges)) flip(graph);

  const boxes = states.map(({ width, height }, index) =>
    boxAround(graph.node(String(index)), width, height),
  );
  const routes = edges.map(({ from, to }, index): Route => {
    if (from === to) return loopAbove(boxes[from], states[from].round);
    const { points, x, y } = graph.edge(String(from), String(to), String(index));
    const reach = edges[index].labelWidth / 2;
    // An edge runs level under a long label, so that the label covers no other edge.
    const sides = boxes[from].x < boxes[to].x ? [-reach, reach] : [reach, -reach];
    const bends: Point[] = points
      .slice(1, -1)
      .flatMap((bend: Point) =>
        bend.x === x && reach > LABEL_HEIGHT ? sides.map((side) => ({ x: x + side, y })) : bend,
      );
    const leaving = port(boxes[from], states[from].round, bends[0]);
    const arriving = port(boxes[to], states[to].round, bends[bends.length - 1]);
    return { curve: smoothly([leaving, ...bends, arriving]), label: { x, y } };
  });
  const bounds = enclose([
    ...states.map((_, index) => {
      const room = graph.node(String(index));
      return boxAround(room, room.width, room.height);
    }),
    ...routes.flatMap(({ label, curve }, index) => [
      boxAround(label, edges[index].labelWidth, LABEL_HEIGHT),
      ...curve.map((point) => boxAround(point, 0, 0)),
    ]),
  ]);
  return {
    boxes,
    routes,
    bounds: { ...bounds, x: bounds.x - LEFT_MARGIN, width: bounds.width + LEFT_MARGIN },
  };
}

/** Dagre is as likely to put the `b` of `a|b` on top as the `a`. */
function isUpsideDown(graph: Graph, edges: LayoutRequest['edges']): boolean {
  const place = (state: number): Point => graph.node(String(state));
  const votes = edges.slice(1).map(({ from, to }, before) => {
    const [first, second] = [place(edges[before].to), place(to)];
    return from === edges[before].from && first.x === second.x ? Math.sign(first.y - second.y) : 0;
  });
  return votes.reduce((sum, vote) => sum + vote, 0) > 0;
}

function flip(graph: Graph): void {
  const routes = graph.edges().map((edge) => graph.edge(edge));
  const nodes = graph.nodes().map((node) => graph.node(node));
  for (const placed of [...nodes, ...routes, ...routes.flatMap(({ points }) => points)]) {
    placed.y = -placed.y;
  }
}

function boxAround({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** Where an edge from `towards` meets a state: on the side that faces it, clear of any caption. */
function port({ x, y, width, height }: Box, round: boolean, towards: Point): Point {
  const centre = { x: x + width / 2, y: y + height / 2 };
  const side = Math.sign(towards.x - centre.x);
  if (round) {
    const angle = 0.75 * Math.atan2(towards.y - centre.y, Math.abs(towards.x - centre.x));
    return {
      x: centre.x + (side * Math.cos(angle) * width) / 2,
      y: centre.y + (Math.sin(angle) * width) / 2,
    };
  }
  const reach = height / 2 - 6;
  const offset = reach * Math.tanh((towards.y - centre.y) / (reach + 1));
  return { x: centre.x + (side * width) / 2, y: centre.y + offset };
}

function loopAbove({ x, y, width }: Box, round: boolean): Route {
  const [middle, half] = [x + width / 2, 7];
  const foot = round ? y + width / 2 - Math.sqrt((width / 2) ** 2 - half ** 2) : y;
  const pull = foot - (LOOP_HEIGHT * 4) / 3;
  return {
    curve: [
      { x: middle - half, y: foot },
      { x: middle - 3 * half, y: pull },
      { x: middle + 3 * half, y: pull },
      { x: middle + half, y: foot },
    ],
    label: { x: middle, y: foot - LOOP_HEIGHT - LABEL_HEIGHT / 2 - 1 },
  };
}

/** A curve through every point, so labels lie on it, that never swings past one into a neighbour. */
function smoothly(points: Point[]): Point[] {
  const legs = points.slice(1).map(({ x, y }, at) => (y - points[at].y) / (x - points[at].x || 1));
  const inner = legs.slice(1).map((after, at) => {
    return legs[at] * after > 0 ? (2 * legs[at] * after) / (legs[at] + after) : 0;
  });
  const atEnd = (leg: number, next = leg): number => (3 * leg - next) / 2;
  const slopes = [atEnd(legs[0], inner[0]), ...inner, atEnd(legs[legs.length - 1], inner.at(-1))];
  return [
    points[0],
    ...points.slice(1).flatMap((to, at) => {
      const from = points[at];
      const third = (to.x - from.x) / 3;
      return [
        { x: from.x + third, y: from.y + third * slopes[at] },
        { x: to.x - third, y: to.y - third * slopes[at + 1] },
        to,
      ];
    }),
  ];
}
