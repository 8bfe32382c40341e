import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { columnsOf, matchRow } from '../../phases/common/spans.ts';
import { useLink } from '../../phases/common/use-link.ts';
import { Canvas, type ItemAttributes } from '../../phases/drawing/Canvas.tsx';
import { type Box, branch, enclose, overlap } from '../../phases/drawing/geometry.ts';
import { layOutTree, type TreeNode } from './tree-layout.ts';
import type { Rules } from './use-grammar.ts';

const MOST_DRAWN = 800;
const NOWHERE = { start: -1, end: -1 };

interface TreeCanvasProps {
  label: string;
  /** The panel that holds the drawing. */
  origin: string;
  fileEnding: string;
  grammar: Rules;
  nodes: TreeNode[];
  /** The node that the camera follows. */
  focus: number;
  /** The whole tree is laid out even while a part is shown, so no node moves as it grows. */
  isShown?(node: number): boolean;
  /** A class for the node's box. */
  lookOf(node: number): string;
}

/** A parse tree, root on top. A node points at the rule that expands it. */
export function TreeCanvas(props: TreeCanvasProps): VNode {
  const { grammar, nodes, focus, isShown = () => true } = props;
  const boxes = useMemo(() => layOutTree(nodes), [nodes]);
  const bounds = useMemo(() => enclose(boxes), [boxes]);
  const spans = useMemo(
    () => columnsOf(nodes.map(({ rule }) => grammar.rules[rule] ?? NOWHERE)),
    [nodes],
  );
  const link = useLink(props.origin, grammar, spans, (_, own) => matchRow(own ?? -1));
  const shown = [...nodes.keys()].filter(isShown);
  const [wanted, setCursor] = useState(focus);
  useLayoutEffect(() => setCursor(focus), [focus, nodes]);
  const cursor = wanted in nodes && isShown(wanted) ? wanted : 0;

  function onKey(key: string): number | undefined {
    const { parent } = nodes[cursor];
    const siblings = shown.filter((node) => nodes[node].parent === parent);
    const moves: Record<string, number | undefined> = {
      Home: 0,
      ArrowUp: Math.max(0, parent),
      ArrowDown: shown.find((node) => nodes[node].parent === cursor) ?? cursor,
      ArrowLeft: siblings[siblings.indexOf(cursor) - 1] ?? cursor,
      ArrowRight: siblings[siblings.indexOf(cursor) + 1] ?? cursor,
    };
    return moves[key];
  }

  /** The nodes in `view`, or whose branches are. */
  function nodesIn(view: Box): number[] {
    const withParent = (node: number): Box => enclose([boxes[node], boxes[nodes[node].parent]]);
    return shown.filter((node) => overlap(view, node > 0 ? withParent(node) : boxes[node]));
  }

  function drawNode(node: number, item?: ItemAttributes): VNode {
    const { x, y, width, height } = boxes[node];
    const { kind, text } = nodes[node];
    const look = `drawing-box grammar-node-${kind} ${props.lookOf(node)}`;
    return (
      <g key={node} {...item}>
        <rect class={look} x={x} y={y} width={width} height={height} rx={5} />
        <text class={`drawing-centred ${kind}`} x={x + width / 2} y={y + 15}>
          {text}
        </text>
      </g>
    );
  }

  function draw(view: Box, item?: (node: number) => ItemAttributes): VNode {
    const drawn = item ? nodesIn(view).slice(0, MOST_DRAWN) : shown;
    const branches = drawn
      .filter((node) => node > 0)
      .map((node) => branch(boxes[nodes[node].parent], boxes[node]));
    return (
      <>
        <path class="drawing-line" d={branches.join('')} />
        {drawn.map((node) => drawNode(node, item?.(node)))}
      </>
    );
  }

  return (
    <Canvas
      role="listbox"
      label={props.label}
      fileEnding={props.fileEnding}
      bounds={bounds}
      cursor={cursor}
      focus={boxes[cursor]}
      link={link}
      onKey={onKey}
      onSelect={setCursor}
      draw={draw}
      notice={(view) =>
        shown.length > MOST_DRAWN &&
        nodesIn(view).length > MOST_DRAWN &&
        'Too many nodes to draw at once: zoom in to see the rest.'
      }
    />
  );
}
