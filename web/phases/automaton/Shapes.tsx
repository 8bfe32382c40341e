import type { VNode } from 'preact';
import type { ItemAttributes } from '../drawing/Canvas.tsx';
import { Caption } from '../drawing/Caption.tsx';
import type { Box, Point } from '../drawing/geometry.ts';
import type { Route } from './layout.ts';
import {
  BOX_PADDING,
  type DrawnEdge,
  type DrawnState,
  LINE_HEIGHT,
  labelWidthOf,
  smallTextWidth,
  tinted,
} from './picture.ts';

const HEAD_LENGTH = 8;
const HEAD_WIDTH = 3.5;

const at = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;

function arrowhead(from: Point, tip: Point): string {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const barb = (side: number): Point => ({
    x: tip.x - HEAD_LENGTH * Math.cos(angle) + side * HEAD_WIDTH * Math.sin(angle),
    y: tip.y - HEAD_LENGTH * Math.sin(angle) - side * HEAD_WIDTH * Math.cos(angle),
  });
  return `M${at(tip)}L${at(barb(1))}L${at(barb(-1))}Z`;
}

export function Arrow({ curve, look }: Pick<Route, 'curve'> & Pick<DrawnEdge, 'look'>): VNode {
  return (
    <g class="automaton-edge" data-look={look}>
      <path class="automaton-line" d={`M${at(curve[0])}C${curve.slice(1).map(at).join(' ')}`} />
      <path
        class="automaton-head"
        d={arrowhead(curve[curve.length - 2], curve[curve.length - 1])}
      />
    </g>
  );
}

export function StartArrow({ box: { x, y, height } }: { box: Box }): VNode {
  return <Arrow curve={[22, 15, 8, 0].map((gap) => ({ x: x - gap, y: y + height / 2 }))} />;
}

export function EdgeLabel({ edge, place: { x, y } }: { edge: DrawnEdge; place: Point }): VNode {
  const width = labelWidthOf(edge);
  // Without a tile behind it, a `-` or a `.` would pass for a part of the line.
  const ground = edge.label === 'ε' ? 'drawing-paper' : 'automaton-tile';
  return (
    <g class="automaton-label" data-look={edge.look}>
      <rect class={ground} x={x - width / 2} y={y - 8} width={width} height={16} rx={4} />
      <text class="drawing-centred" x={x} y={y + 4}>
        {edge.label}
      </text>
    </g>
  );
}

/** For the margin of an exported file. It shrinks if the drawing is narrower. */
export function Footnote({ text, under }: { text: string; under: Box }): VNode {
  const scale = Math.min(1, under.width / smallTextWidth(text));
  const place = `translate(${under.x} ${under.y + under.height + 11}) scale(${scale})`;
  return (
    <text class="drawing-small" transform={place}>
      {text}
    </text>
  );
}

interface StateShapeProps {
  state: DrawnState;
  box: Box;
  item?: ItemAttributes;
}

export function StateShape({ state, box, item }: StateShapeProps): VNode {
  const { title, lines, accepts, folded, look, tint } = state;
  const { x, y, width, height } = box;
  const middle = x + width / 2;
  const outline = (inset: number, kind: string): VNode => (
    <rect
      class={kind}
      x={x + inset}
      y={y + inset}
      width={width - 2 * inset}
      height={height - 2 * inset}
      rx={(lines ? 6 : width / 2) - inset}
    />
  );
  return (
    <g {...item} class="drawing-item automaton-state" data-look={look} {...tinted(tint)}>
      {accepts && <Caption text={accepts} x={middle} y={y + height + 12} class="automaton-token" />}
      {outline(0, folded ? 'drawing-box drawing-ghost' : 'drawing-box')}
      {accepts !== undefined && outline(3, 'automaton-ring')}
      {lines ? (
        [title, ...lines].map((line, row) => (
          <text
            class={row === 0 ? 'drawing-strong' : undefined}
            x={x + BOX_PADDING}
            y={y + (row + 1) * LINE_HEIGHT}
          >
            {line}
          </text>
        ))
      ) : (
        <text class="drawing-centred" x={middle} y={y + height / 2 + 4}>
          {title}
        </text>
      )}
    </g>
  );
}
