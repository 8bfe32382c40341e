import { CircleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { clamp } from '../common/numbers.ts';
import { matchRow } from '../common/spans.ts';
import type { Link } from '../common/use-link.ts';
import { useWorkerJob } from '../common/use-worker-job.ts';
import { Canvas, type ItemAttributes } from '../drawing/Canvas.tsx';
import { type Box, grow } from '../drawing/geometry.ts';
import type { AutomatonLayout, LayoutRequest } from './layout.ts';
import { labelWidthOf, type Picture, sizeOf, smallTextWidth } from './picture.ts';
import { Arrow, EdgeLabel, Footnote, StartArrow, StateShape } from './Shapes.tsx';
import './drawing.css';

export type { DrawnEdge, DrawnState } from './picture.ts';

/** There is at least one state, and every edge joins two of them. */
export interface AutomatonDrawingProps extends Picture {
  label: string;
  /** The end of the name of an exported file: "-nfa.svg". */
  fileEnding: string;
  start?: number;
  /** The state that the camera follows. */
  focus: number;
  /** The camera starts afresh when this changes. */
  subject?: string;
  /** Says what is left out of the drawing. */
  notice?: string;
  onSelect?(id: number): void;
  /** Enter, a double click, or one click on a folded state. */
  onOpen?(id: number): void;
}

const spawnLayout = (): Worker =>
  new Worker(new URL('./layout-worker.ts', import.meta.url), { type: 'module' });

/** The latest picture that each layout fits. The drawing lags behind while the worker works. */
const pictures = new WeakMap<LayoutRequest, AutomatonDrawingProps>();

function requestFor({ states, edges }: Picture): LayoutRequest {
  const indexes = new Map(states.map(({ id }, index) => [id, index]));
  return {
    states: states.map((state) => ({
      ...sizeOf(state),
      round: !state.lines,
      captionWidth: smallTextWidth(state.accepts ?? ''),
    })),
    edges: edges.map((edge) => ({
      from: indexes.get(edge.from) ?? 0,
      to: indexes.get(edge.to) ?? 0,
      labelWidth: labelWidthOf(edge),
    })),
  };
}

/** Draws any automaton: a scanner's, a pattern's or an LR parser's. */
export function AutomatonDrawing(props: AutomatonDrawingProps): VNode {
  const wanted = requestFor(props);
  const request = useMemo(() => wanted, [JSON.stringify(wanted)]);
  pictures.set(request, props);
  const finished = useWorkerJob<LayoutRequest, AutomatonLayout>(spawnLayout, request);
  const shown = finished && pictures.get(finished.job);
  if (!finished || !shown) return <Loading />;
  if (!finished.result) {
    return <EmptyState icon={CircleAlert} title="This automaton could not be laid out" />;
  }
  return (
    <div class="automaton-frame">
      <LaidOut {...shown} layout={finished.result} />
      {shown.notice && <p class="automaton-notice">{shown.notice}</p>}
    </div>
  );
}

function LaidOut(props: AutomatonDrawingProps & { layout: AutomatonLayout }): VNode {
  const { states, edges, layout, focus } = props;
  const indexOf = (id?: number): number => states.findIndex((state) => state.id === id);
  const [chosen, choose] = useState<number>();
  useLayoutEffect(() => choose(undefined), [focus, props.subject]);
  const visible = [...states.keys()].filter((index) => states[index].look !== 'hidden');
  const cursor = [indexOf(chosen), indexOf(focus)].find((it) => visible.includes(it)) ?? visible[0];
  const visibleEdges = [...edges.keys()].filter((index) => edges[index].look !== 'hidden');

  const link: Link = {
    match: matchRow(indexOf(focus)),
    reveal: undefined,
    onHover: () => {},
    onSelect: (index) => props.onSelect?.(states[index].id),
    onOpen: (index) => props.onOpen?.(states[index].id),
  };

  /** Left and right follow an edge; up and down go through all the states in turn. */
  function onKey(key: string): number | undefined {
    const { id } = states[cursor];
    const others = visibleEdges.map((index) => edges[index]).filter(({ from, to }) => from !== to);
    const inTurn = (place: number): number => visible[clamp(place, 0, visible.length - 1)];
    const moves: Record<string, number | undefined> = {
      ArrowRight: indexOf(others.find(({ from }) => from === id)?.to ?? id),
      ArrowLeft: indexOf(others.find(({ to }) => to === id)?.from ?? id),
      ArrowDown: inTurn(visible.indexOf(cursor) + 1),
      ArrowUp: inTurn(visible.indexOf(cursor) - 1),
      Home: inTurn(0),
      End: inTurn(visible.length),
    };
    return moves[key];
  }

  /** What a screen reader says of a state, since it cannot follow the lines. */
  function spoken(index: number): string {
    const { id, title, lines = [], accepts, folded } = states[index];
    const exits = edges
      .filter(({ from, look }) => from === id && look !== 'hidden')
      .map(({ to, label }) => `on ${label} to ${states[indexOf(to)]?.title}`);
    const traits = [id === props.start && 'start', accepts !== undefined && `accepts ${accepts}`];
    return [title, ...lines, ...traits, folded && 'folded', ...exits].filter(Boolean).join(', ');
  }

  function attributes(index: number, usual: ItemAttributes): ItemAttributes {
    const opens = states[index].folded && props.onOpen;
    const onClick = opens ? () => link.onOpen(index) : usual.onClick;
    // The looks show the present state, so the mark that other drawings use would only hide them.
    const unmarked = { 'data-mark': undefined };
    return { ...usual, ...unmarked, 'aria-label': spoken(index), onClick };
  }

  const start = indexOf(props.start);
  const draw = (_view: Box, item?: (index: number) => ItemAttributes): VNode => (
    <>
      {visible.includes(start) && <StartArrow box={layout.boxes[start]} />}
      {visibleEdges.map((index) => (
        <Arrow curve={layout.routes[index].curve} look={edges[index].look} />
      ))}
      {visibleEdges.map((index) => (
        <EdgeLabel edge={edges[index]} place={layout.routes[index].label} />
      ))}
      {visible.map((index) => (
        <StateShape
          state={states[index]}
          box={layout.boxes[index]}
          item={item && attributes(index, item(index))}
        />
      ))}
      {!item && props.notice && <Footnote text={props.notice} under={layout.bounds} />}
    </>
  );

  return (
    <Canvas
      role="listbox"
      label={props.label}
      fileEnding={props.fileEnding}
      bounds={layout.bounds}
      subject={props.subject}
      cursor={cursor}
      focus={grow(layout.boxes[cursor], 110, 40)}
      link={link}
      onKey={onKey}
      onSelect={(index) => choose(states[index].id)}
      draw={draw}
    />
  );
}
