import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { FlowGraph } from '../../../wasm_runtime/compiler/results.ts';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { clamp } from '../common/numbers.ts';
import { matchConstruct } from '../common/spans.ts';
import { formatCount } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';
import { useWorkerJob } from '../common/use-worker-job.ts';
import { Canvas, type ItemAttributes } from '../drawing/Canvas.tsx';
import { type Box, enclose, grow, overlap } from '../drawing/geometry.ts';
import { useWindow } from '../drawing/use-window.ts';
import { Block } from './Block.tsx';
import { Blocks } from './blocks.ts';
import { Edge } from './Edge.tsx';
import type { GraphLayout, LayoutRequest } from './graph-layout.ts';

/** The time that a layout takes grows faster than the graph does. */
const mostBlocks = 150;

const spawnLayout = (): Worker =>
  new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' });

/** What each request to the worker was made for; the drawing lags behind while it works. */
const subjects = new WeakMap<LayoutRequest, { blocks: Blocks; routine: string }>();

interface FlowDrawingProps {
  answer: { revision: number };
  graph: FlowGraph;
  routine: string;
}

export function FlowDrawing({ answer, graph, routine }: FlowDrawingProps): VNode {
  const latest = useMemo(() => new Blocks(graph), [graph]);
  const link = useLink('Flow', answer, latest.spans, (target) =>
    matchConstruct(latest.spans, target),
  );
  const [wanted, setCursor] = useState(link.match.row);
  useLayoutEffect(() => setCursor(0), [routine]);
  useLayoutEffect(() => {
    if (link.reveal && link.reveal.row >= 0) setCursor(link.reveal.row);
  }, [link.reveal]);

  const { order } = latest;
  const first = useWindow(
    0,
    order.length,
    mostBlocks,
    order.indexOf(latest.statements[wanted]?.block),
  );
  const request = useMemo(() => {
    const made = latest.request(order.slice(first, first + mostBlocks));
    subjects.set(made, { blocks: latest, routine });
    return made;
  }, [latest, first]);
  const finished = useWorkerJob<LayoutRequest, GraphLayout>(spawnLayout, request);
  const subject = finished && subjects.get(finished.job);
  if (!finished || !subject) return <Loading />;
  const { job, result: layout } = finished;
  if (!layout) return <EmptyState icon={CircleAlert} title="This graph could not be laid out" />;

  const { blocks } = subject;
  const cursor = clamp(wanted, 0, blocks.statements.length - 1);
  const block = blocks.statements[cursor]?.block;
  const box = layout.boxes[job.blocks.findIndex((shown) => shown.block === block)];
  const extents = layout.routes.map(({ points }) =>
    grow(enclose(points.map((point) => ({ ...point, width: 0, height: 0 }))), 18, 0),
  );

  const exits = job.edges
    .flatMap(({ from, to }, index) =>
      from === block ? { to, x: layout.routes[index].points[0].x } : [],
    )
    .sort((left, right) => left.x - right.x);

  /** Up and down follow the source; left and right follow the edge that leaves on that side. */
  function onKey(key: string): number | undefined {
    const along = (exit?: { to: number }): number =>
      exit && exit.to !== 1 ? blocks.firstStatement(exit.to) : cursor;
    const moves: Record<string, number | undefined> = {
      ArrowUp: cursor - 1,
      ArrowDown: cursor + 1,
      ArrowLeft: along(exits[0]),
      ArrowRight: along(exits.at(-1)),
      Home: 0,
      End: blocks.statements.length,
    };
    const next = moves[key];
    return next === undefined ? next : clamp(next, 0, blocks.statements.length - 1);
  }

  const draw = (view: Box, item?: (statement: number) => ItemAttributes): VNode => (
    <>
      {job.edges.map(
        ({ from, label }, index) =>
          overlap(view, extents[index]) && (
            <Edge
              route={layout.routes[index]}
              label={label}
              reachable={blocks.graph.blocks[from].reachable}
            />
          ),
      )}
      {job.blocks.map(
        (shown, index) =>
          overlap(view, layout.boxes[index]) && (
            <Block
              blocks={blocks}
              block={shown.block}
              box={layout.boxes[index]}
              view={view}
              item={item}
            />
          ),
      )}
    </>
  );

  return (
    <Canvas
      role="listbox"
      label={`Control flow of ${subject.routine}`}
      fileEnding="-flow.svg"
      bounds={enclose([...layout.boxes, ...extents])}
      subject={subject.routine}
      cursor={box ? cursor : -1}
      focus={box ? blocks.rowOf(cursor, box) : layout.boxes[0]}
      link={link}
      onKey={onKey}
      onSelect={setCursor}
      draw={draw}
      notice={() =>
        order.length > mostBlocks &&
        `Too large to draw whole: this is ${mostBlocks} of ${formatCount(order.length)} blocks, around the cursor.`
      }
    />
  );
}
