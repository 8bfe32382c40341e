import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Automaton, Edge } from '../../../wasm_runtime/workbench/patterns.ts';
import { formatCount } from '../common/text.ts';
import { AutomatonDrawing } from './AutomatonDrawing.tsx';
import { statesAround } from './neighbourhood.ts';
import type { DrawnState, Look } from './picture.ts';

/** Past these a drawing is a tangle, and slow to lay out. Edges beyond one a state make it so. */
const MOST_STATES = 160;
const MOST_EXTRA_EDGES = 60;
const STATES_IN_PART = 14;

export interface WholeOrPartProps {
  automaton: Automaton;
  label: string;
  fileEnding: string;
  focus: number;
  notice?: string;
  state(id: number): Omit<DrawnState, 'id'>;
  /** `index` counts the edges of `from`. */
  edge?(from: number, edge: Edge, index: number): Look | undefined;
  onSelect?(id: number): void;
}

/** Draws an automaton whole or, if it is too large, the part around one state. */
export function WholeOrPart(props: WholeOrPartProps): VNode {
  const { automaton, label } = props;
  const { states } = automaton;
  const [opened, open] = useState<number>();
  useLayoutEffect(() => open(undefined), [automaton, props.focus]);
  const focus = opened !== undefined && opened < states.length ? opened : props.focus;

  const neighbours = useMemo(() => neighboursIfLarge(automaton), [automaton]);
  const shown = new Set(
    neighbours
      ? statesAround(focus, (id) => neighbours[id], STATES_IN_PART).sort((a, b) => a - b)
      : states.keys(),
  );
  const part = `Too large to draw whole: this is ${shown.size} of ${formatCount(states.length)} states. The dashed ones lead to more.`;

  return (
    <AutomatonDrawing
      label={label}
      subject={label}
      fileEnding={props.fileEnding}
      start={0}
      focus={focus}
      notice={shown.size < states.length ? part : props.notice}
      states={[...shown].map((id) => ({
        ...props.state(id),
        id,
        folded: neighbours?.[id].some((other) => !shown.has(other)),
      }))}
      edges={[...shown].flatMap((from) =>
        states[from].edges.flatMap((edge, index) =>
          shown.has(edge.to)
            ? { from, to: edge.to, label: edge.label, look: props.edge?.(from, edge, index) }
            : [],
        ),
      )}
      onSelect={props.onSelect}
      onOpen={neighbours && open}
    />
  );
}

/** For each state, those that it leads to and then the earlier ones that lead to it. */
function neighboursIfLarge({ states }: Automaton): number[][] | undefined {
  const edgeCount = states.reduce((sum, { edges }) => sum + edges.length, 0);
  if (states.length <= MOST_STATES && edgeCount <= states.length + MOST_EXTRA_EDGES)
    return undefined;
  const neighbours = states.map(({ edges }) => edges.map(({ to }) => to));
  states.forEach(({ edges }, from) => {
    for (const { to } of edges) if (to > from) neighbours[to].push(from);
  });
  return neighbours;
}
