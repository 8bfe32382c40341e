import type { VNode } from 'preact';
import { Caption } from '../drawing/Caption.tsx';
import type { Point } from '../drawing/geometry.ts';
import type { GraphLayout } from './graph-layout.ts';

const headLength = 7;
const headWidth = 3.5;

const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
const halfway = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** A line through the middle of each leg of a route, with its corners rounded. */
function curve(points: Point[]): string {
  const bends = points.slice(1, -1).map((corner, index) => {
    return `L${at(halfway(points[index], corner))}Q${at(corner)} ${at(halfway(corner, points[index + 2]))}`;
  });
  return `M${at(points[0])}${bends.join('')}L${at(points[points.length - 1])}`;
}

function arrowhead(from: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (side: number): Point => ({
    x: tip.x - headLength * Math.cos(angle) + side * headWidth * Math.sin(angle),
    y: tip.y - headLength * Math.sin(angle) - side * headWidth * Math.cos(angle),
  });
  return `M${at(tip)}L${at(barb(1))}L${at(barb(-1))}Z`;
}

interface EdgeProps {
  route: GraphLayout['routes'][number];
  label?: 'true' | 'false';
  reachable: boolean;
}

export function Edge({ route: { points, label: place }, label, reachable }: EdgeProps): VNode {
  const look = label ? `flow-${label}` : '';
  return (
    <g class={`flow-edge ${look}`}>
      <path class={reachable ? 'flow-line' : 'flow-line flow-dead'} d={curve(points)} />
      <path class="flow-head" d={arrowhead(points[points.length - 2], points[points.length - 1])} />
      {label && <Caption text={label} x={place.x} y={place.y + 3} class={look} />}
    </g>
  );
}
