import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { clamp } from '../common/numbers.ts';
import { matchConstruct } from '../common/spans.ts';
import { lastAtMost } from '../common/tree-shape.ts';
import { Canvas, type ItemAttributes } from '../drawing/Canvas.tsx';
import { type Box, branch } from '../drawing/geometry.ts';
import { nodeHeight } from './forest-layout.ts';
import { useParserLink } from './link.ts';
import type { Parse } from './parse.ts';
import { momentAt } from './trace.ts';
import { type LaidOut, useForestLayout } from './use-forest-layout.ts';

const mostNodes = 800;
const nowhere: Box = { x: 0, y: 0, width: 0, height: 0 };

/** A node and some of what lies to its left, which is what it will be joined to. */
function withPast(box: Box): Box {
  const past = Math.min(box.x, 180);
  return { ...box, x: box.x - past, width: box.width + past };
}

/** The trees that the parser has built so far, over the tokens that it has still to read. */
export function Forest({ parse, taken }: { parse: Parse; taken: number }): VNode {
  const laidOut = useForestLayout(parse);
  return laidOut ? <Trees {...laidOut} taken={taken} /> : <div class="canvas" />;
}

function Trees({ parse, layout, taken }: LaidOut & { taken: number }): VNode {
  const { entries, steps } = parse.trace;
  const moment = useMemo(
    () => momentAt(parse.trace, Math.min(taken, steps.action.length)),
    [parse, taken],
  );
  const { top } = moment;
  const built = top + 1;
  const count = entries.symbol.length;
  const bounds = useMemo(() => layout.bounds(built), [layout, built]);
  const inView = useMemo(() => new WeakMap<Box, number[]>(), [layout, built]);
  const stack = useMemo(() => new Set(moment.stack), [moment]);
  const link = useParserLink(parse, parse.places.entries, matchConstruct);

  const exists = (entry: number): boolean => entry < built || parse.tokenOf[entry] >= 0;
  const parentOf = (entry: number): number =>
    entries.parent[entry] < built ? entries.parent[entry] : -1;

  // The camera follows whichever moved last: the parser, or what the user points at.
  const [wanted, setCursor] = useState(top);
  useLayoutEffect(() => link.reveal && setCursor(link.reveal.row), [link.reveal]);
  useLayoutEffect(() => setCursor(top), [top]);
  const firstToken = parse.tokenOf.findIndex((token) => token >= 0);
  const cursor = [wanted, top].find((entry) => entry >= 0 && exists(entry)) ?? firstToken;

  /** The entries in `view`, or as many of them as can be drawn, around the cursor. */
  function entriesIn(view: Box): number[] {
    const found = inView.get(view) ?? layout.entriesIn(view, built).filter(exists);
    inView.set(view, found);
    const first = clamp(lastAtMost(found, cursor) - mostNodes / 2, 0, found.length - mostNodes);
    return found.slice(first, first + mostNodes);
  }

  function drawEntry(entry: number, item?: ItemAttributes): VNode {
    const { x, y, width } = layout.boxOf(entry);
    const look = [
      entry >= built ? 'drawing-ghost' : stack.has(entry) ? 'forest-root' : 'drawing-inner',
      parse.isMadeUp(entry) ? 'drawing-error' : '',
    ].join(' ');
    return (
      <g key={entry} {...item}>
        <rect class={`drawing-box ${look}`} x={x} y={y} width={width} height={nodeHeight} rx={5} />
        <text class={`drawing-centred ${parse.lookOf(entry)}`} x={x + width / 2} y={y + 14}>
          {parse.textOf(entry)}
        </text>
      </g>
    );
  }

  function draw(view: Box, item?: (entry: number) => ItemAttributes): VNode {
    const shown = entriesIn(view);
    const branches = shown
      .filter((entry) => parentOf(entry) >= 0)
      .map((entry) => branch(layout.boxOf(parentOf(entry)), layout.boxOf(entry)));
    return (
      <>
        <path class="drawing-line" d={branches.join('')} />
        {shown.map((entry) => drawEntry(entry, item?.(entry)))}
      </>
    );
  }

  /** Left and right go through the nodes in the order in which they are pushed. */
  function onKey(key: string): number | undefined {
    const along = (by: number): number => {
      let entry = cursor + by;
      while (entry in entries.symbol && !exists(entry)) entry += by;
      return entry < count ? entry : -1;
    };
    const moves: Record<string, (() => number) | undefined> = {
      ArrowUp: () => parentOf(cursor),
      ArrowDown: () => entries.parent.indexOf(cursor),
      ArrowLeft: () => along(-1),
      ArrowRight: () => along(1),
    };
    const next = moves[key]?.();
    return next === -1 ? cursor : next;
  }

  return (
    <Canvas
      role="listbox"
      label="Parse forest"
      fileEnding="-parse.svg"
      bounds={bounds}
      cursor={cursor}
      focus={cursor >= 0 ? withPast(layout.boxOf(cursor)) : nowhere}
      link={link}
      onKey={onKey}
      onSelect={setCursor}
      draw={draw}
      notice={(view) =>
        count > mostNodes &&
        entriesIn(view).length >= mostNodes &&
        `Too many to draw at once: these are the ${mostNodes} nodes nearest to the cursor.`
      }
    />
  );
}
