/**
 * Routes each pointer to what it points at, with square corners. Those from wasm locals run in the
 * gutter between the locals and the memory, and those from memory go round on its right.
 */

import type { Point } from '../drawing/geometry.ts';
import type { Anchor, Origin, Scene } from './scene.ts';

const LANE_SPACING = 7;
const CORNER = 5;
const HEAD = 7;
/** Arrows that come up into one row's cells take turns at these distances below it. */
const TRACKS = [11, 14.5];

interface Route extends Origin {
  anchor: Anchor;
  /** The height at which it leaves its lane. */
  y: number;
  lane: number;
}

/** The gutter lies between `left` and `right`. Gives the x of the furthest lane. */
export function drawArrows(scene: Scene, gutter: { left: number; right: number }): number {
  let hooks = 0;
  const routes = scene.origins.flatMap((origin): Route[] => {
    const { x, y } = origin.at;
    scene.path(
      `M${x - 2.5},${y}a2.5,2.5 0 1 0 5,0a2.5,2.5 0 1 0 -5,0`,
      lookOf(origin, 'memory-tip'),
    );
    const anchor = scene.anchors.get(origin.pointer.target);
    if (!anchor) return [];
    const { box } = anchor;
    const below = anchor.left === undefined ? box.height / 2 + TRACKS[hooks++ % TRACKS.length] : 0;
    return [{ ...origin, anchor, y: box.y + box.height / 2 + below, lane: 0 }];
  });
  // Short arrows take the inner lanes, so that long ones go round them.
  routes.sort((a, b) => Math.abs(a.y - a.at.y) - Math.abs(b.y - b.at.y));

  const fromLocals = routes.filter(({ isLocal }) => isLocal);
  assignLanes(fromLocals, () => 0);
  const width = gutter.right - gutter.left - 2 * HEAD - CORNER;
  const squeeze = Math.min(1, width / Math.max(1, ...fromLocals.map(({ lane }) => lane)));
  for (const route of fromLocals) route.lane = gutter.left + HEAD + route.lane * squeeze;

  assignLanes(
    routes.filter(({ isLocal }) => !isLocal),
    (route) => 2 * HEAD + clearance(scene, route),
  );
  for (const route of routes) draw(scene, route, gutter.right);
  return Math.max(0, ...routes.map(({ lane }) => lane));
}

function lookOf({ pointer }: Origin, part: string): string {
  return `${part} memory-to-${pointer.kind}`;
}

function spanOf({ at, y }: Route): [top: number, bottom: number] {
  return [Math.min(at.y, y), Math.max(at.y, y)];
}

/** The right edge of all that the route must pass. */
function clearance({ obstacles }: Scene, route: Route): number {
  const [top, bottom] = spanOf(route);
  const passed = obstacles.filter(({ y, height }) => y <= bottom && y + height >= top);
  return Math.max(route.at.x, ...passed.map(({ x, width }) => x + width));
}

/** Gives each route the first free lane. Routes to one target may share theirs. */
function assignLanes(routes: Route[], firstLane: (route: Route) => number): void {
  for (const [index, route] of routes.entries()) {
    const [top, bottom] = spanOf(route);
    const rivals = routes.slice(0, index).filter((other) => {
      const [otherTop, otherBottom] = spanOf(other);
      return other.anchor !== route.anchor && otherTop <= bottom && otherBottom >= top;
    });
    route.lane = firstLane(route);
    while (rivals.some(({ lane }) => Math.abs(lane - route.lane) < LANE_SPACING)) {
      route.lane += LANE_SPACING;
    }
  }
}

function draw(scene: Scene, route: Route, memoryEdge: number): void {
  const { at, lane, y, isLocal } = route;
  const { box, left } = route.anchor;
  const centre = box.x + box.width / 2;
  const ending: Point[] =
    left === undefined
      ? [
          { x: centre, y },
          { x: centre, y: box.y + box.height },
        ]
      : [{ x: isLocal ? Math.max(left, memoryEdge) : box.x + box.width, y }];
  const points = [at, { x: lane, y: at.y }, { x: lane, y }, ...ending];
  const tip = points[points.length - 1];
  const base = towards(tip, points[points.length - 2], HEAD);
  const across = { x: (tip.y - base.y) / 2, y: (base.x - tip.x) / 2 };
  // Drawn from the head, so that the dashes of arrows that share a lane fall together.
  scene.path(rounded([...points.slice(0, -1), base].reverse()), lookOf(route, 'memory-arrow'));
  scene.path(
    `M${tip.x},${tip.y}L${base.x + across.x},${base.y + across.y}L${base.x - across.x},${base.y - across.y}z`,
    lookOf(route, 'memory-tip'),
  );
}

function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function rounded(points: Point[]): string {
  const segments = points.slice(1).map((point, index) => {
    const [before, after] = [points[index], points[index + 2]];
    if (!after) return `L${point.x},${point.y}`;
    const radius = Math.min(CORNER, distance(point, before) / 2, distance(point, after) / 2);
    const [start, end] = [towards(point, before, radius), towards(point, after, radius)];
    return `L${start.x},${start.y}Q${point.x},${point.y} ${end.x},${end.y}`;
  });
  return `M${points[0].x},${points[0].y}${segments.join('')}`;
}
