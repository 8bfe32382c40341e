import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { lettered } from '../../wasm_runtime/workbench/automata.ts';
import type { Dfa, Edge, Nfa, PatternList } from '../../wasm_runtime/workbench/patterns.ts';
import { useQuery } from '../compiler/query.ts';
import { Loading } from '../controls/EmptyState.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { braced, Narration } from '../phases/automaton/Narration.tsx';
import type { DrawnState, Look } from '../phases/automaton/picture.ts';
import { TransitionTable } from '../phases/automaton/TransitionTable.tsx';
import { WholeOrPart } from '../phases/automaton/WholeOrPart.tsx';
import { Player } from '../phases/common/Player.tsx';
import { countOf } from '../phases/common/text.ts';
import { useTogether } from '../phases/common/use-together.ts';
import { NoAutomaton, stateOf, stepWithin } from './common.tsx';
import { state, update } from './state.ts';

const DRAWINGS = [
  { value: false, label: 'Draw DFA' },
  { value: true, label: 'Draw NFA' },
];

/** The finding of one edge. */
interface Move {
  from: number;
  edge: Edge;
  /** How many states are known after it, and whether it found the last of them. */
  known: number;
  isNew: boolean;
}

export function DfaPanel(): VNode {
  const answers = useTogether(
    useQuery('patternDfa'),
    useQuery('patternNfa'),
    useQuery('patternList'),
  );
  if (!answers) return <Loading />;
  const [{ value: dfa }, { value: nfa }, { value: list }] = answers;
  return dfa && nfa ? <Subsets dfa={dfa} nfa={nfa} list={list} /> : <NoAutomaton />;
}

function movesOf({ automaton }: Dfa): Move[] {
  let known = 1;
  return automaton.states.flatMap(({ edges }, from) =>
    edges.map((edge) => {
      const isNew = edge.to === known;
      if (isNew) known++;
      return { from, edge, known, isNew };
    }),
  );
}

/** Step 0 finds the start, each of the next finds one edge, and the last shows the finished DFA. */
function Subsets({ dfa, nfa, list }: { dfa: Dfa; nfa: Nfa; list: PatternList }): VNode {
  const { automaton, members, moved } = dfa;
  const moves = useMemo(() => movesOf(dfa), [dfa]);
  const last = moves.length + 1;
  const step = stepWithin(state.value.dfaStep, last);
  const move: Move | undefined = moves[step - 1];
  const isDone = step === last;
  const known = isDone ? automaton.states.length : (move?.known ?? 1);
  const present = move?.edge.to ?? 0;
  const rows = useMemo(() => [...Array(known).keys()], [known]);

  function isFound(from: number, to: number): boolean {
    if (!move) return isDone;
    if (from !== move.from) return from < move.from;
    const targets = automaton.states[from].edges.map((edge) => edge.to);
    return targets.indexOf(to) <= targets.indexOf(move.edge.to);
  }

  function describe(id: number): Omit<DrawnState, 'id'> {
    const plain = stateOf('dfa', automaton, list, id);
    if (isDone) return plain;
    if (id >= known) return { ...plain, look: 'hidden' };
    if (id === present) return { ...plain, look: 'current' };
    return { ...plain, look: id === move?.from ? 'visited' : undefined };
  }

  function edgeLook(from: number, edge: Edge): Look | undefined {
    if (edge === move?.edge) return 'current';
    return isFound(from, edge.to) ? undefined : 'hidden';
  }

  const [reached, closure] = [moved, members].map((sets) => new Set(isDone ? [] : sets[present]));
  const left = new Set(move ? members[move.from] : []);
  const nfaLook = (id: number): Look | undefined =>
    reached.has(id) ? 'current' : closure.has(id) ? 'visited' : undefined;

  return (
    <div class="stepping">
      <div class="toolbar">
        <Player
          label="Step of the subset construction"
          taken={step}
          last={last}
          onSeek={(to) => update({ dfaStep: to === last ? -1 : to })}
        />
        <Segmented
          label="Automaton to draw"
          options={DRAWINGS}
          value={state.value.dfaDrawsNfa}
          onChange={(dfaDrawsNfa) => update({ dfaDrawsNfa })}
        />
      </div>
      <div class="stepping-now">
        {isDone ? (
          <Narration heading="DFA" tone="success">
            The subset construction gives {countOf(known, 'state')}, each a set of the NFA's. One
            accepts if any of its members does{list.cuts && ', and the earliest pattern wins'}. Go
            to the first step to watch the table fill.
          </Narration>
        ) : (
          <MoveNarration dfa={dfa} move={move} />
        )}
      </div>
      {state.value.dfaDrawsNfa ? (
        <WholeOrPart
          automaton={nfa.automaton}
          label="The NFA"
          fileEnding="-nfa.svg"
          focus={moved[present][0]}
          state={(id) => ({ ...stateOf('nfa', nfa.automaton, list, id), look: nfaLook(id) })}
          edge={(from, { to, ranges }) =>
            (ranges ? left : closure).has(from) ? nfaLook(to) : undefined
          }
        />
      ) : (
        <WholeOrPart
          automaton={automaton}
          label="The DFA"
          fileEnding="-dfa.svg"
          focus={present}
          state={describe}
          edge={edgeLook}
        />
      )}
      <div class="patterns-table">
        <TransitionTable
          automaton={automaton}
          label="Table of subsets"
          rows={rows}
          focus={move?.from ?? 0}
          state={describe}
          detail={{ heading: 'NFA states', of: (id) => braced(members[id]) }}
          has={isFound}
          isMarked={(from, _, [to]) => from === move?.from && to === move.edge.to}
        />
      </div>
    </div>
  );
}

function MoveNarration({ dfa: { moved, members }, move }: { dfa: Dfa; move?: Move }): VNode {
  if (!move) {
    return (
      <Narration heading="Start">
        The start, A, is all that ε-edges reach from the NFA's start: {braced(members[0])}.
      </Narration>
    );
  }
  const { from, edge, isNew } = move;
  return (
    <Narration heading={isNew ? 'New state' : 'Known state'} tone={isNew ? 'accent' : 'plain'}>
      On <code class="inline-code">{edge.label}</code> the members of {lettered(from)} move to{' '}
      {braced(moved[edge.to])}. Its ε-closure is {braced(members[edge.to])}, which{' '}
      {isNew ? 'has not been seen, and becomes' : 'is'} {lettered(edge.to)}.
    </Narration>
  );
}
