import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { lettered, partitionAfter, targetsOf } from '../../wasm_runtime/workbench/automata.ts';
import type { Automaton, MinimalDfa, PatternList } from '../../wasm_runtime/workbench/patterns.ts';
import { useQuery } from '../compiler/query.ts';
import { Loading } from '../controls/EmptyState.tsx';
import { braced, Narration } from '../phases/automaton/Narration.tsx';
import { type DrawnState, tinted } from '../phases/automaton/picture.ts';
import { TransitionTable } from '../phases/automaton/TransitionTable.tsx';
import { WholeOrPart } from '../phases/automaton/WholeOrPart.tsx';
import { Player } from '../phases/common/Player.tsx';
import { countOf } from '../phases/common/text.ts';
import { useTogether } from '../phases/common/use-together.ts';
import { NoAutomaton, stateOf, stepWithin } from './common.tsx';
import { state, update } from './state.ts';

const MOST_SPLITS_TOLD = 2;
const MOST_GROUPS_SHOWN = 30;

interface Parts {
  dfa: Automaton;
  minimal: MinimalDfa;
  list: PatternList;
}

/** Minimisation, a round to a step. The last step shows the minimal DFA. */
export function MinimalPanel(): VNode {
  const answers = useTogether(
    useQuery('patternMinimal'),
    useQuery('patternDfa'),
    useQuery('patternList'),
  );
  if (!answers) return <Loading />;
  const [{ value: minimal }, { value: dfa }, { value: list }] = answers;
  if (!minimal || !dfa) return <NoAutomaton />;
  const parts = { dfa: dfa.automaton, minimal, list };
  const last = minimal.rounds + 1;
  const step = stepWithin(state.value.minimalStep, last);
  return (
    <div class="stepping">
      <div class="toolbar">
        <Player
          label="Round of minimisation"
          taken={step}
          last={last}
          onSeek={(to) => update({ minimalStep: to === last ? -1 : to })}
        />
      </div>
      {step === last ? <Merged {...parts} /> : <Round {...parts} round={step} />}
    </div>
  );
}

const groupText = (group: number[]): string => braced(group.map(lettered));

/** For each state, the index of its group. */
function indexesOf(partition: number[][]): number[] {
  const indexes: number[] = [];
  partition.forEach((group, index) => {
    for (const member of group) indexes[member] = index;
  });
  return indexes;
}

function Round({ dfa, minimal, list, round }: Parts & { round: number }): VNode {
  const [before, after] = useMemo(
    () => [Math.max(round - 1, 0), round].map((each) => partitionAfter(minimal, each)),
    [minimal, round],
  );
  const rows = useMemo(() => after.flat(), [after]);
  const [was, is] = [before, after].map(indexesOf);
  // Each part that has left the first state of its old group, with that state.
  const splits = after
    .map(([member]) => [member, before[was[member]][0]])
    .filter(([a, b]) => a !== b);
  const groupReached = (from: number, column: Automaton['columns'][number]): number | undefined =>
    was[targetsOf(dfa, from, column)[0]];
  const telling = ([a, b]: number[]): Automaton['columns'][number] =>
    dfa.columns.find((it) => groupReached(a, it) !== groupReached(b, it)) ?? dfa.columns[0];
  const told = splits.slice(0, MOST_SPLITS_TOLD).map((pair) => ({ pair, column: telling(pair) }));

  function tell({ pair, column }: (typeof told)[number]): VNode {
    const [leaver, stayer] = pair.map((member) => {
      const group = groupReached(member, column);
      return `${lettered(member)} ${group === undefined ? 'nowhere' : `into ${groupText(before[group])}`}`;
    });
    return (
      <>
        <code class="inline-code">{column.label}</code> takes {leaver} but {stayer}, so they part.{' '}
      </>
    );
  }

  const describe = (id: number): Omit<DrawnState, 'id'> => ({
    ...stateOf('dfa', dfa, list, id),
    tint: is[id],
  });
  const shared = { automaton: dfa, focus: splits[0]?.[0] ?? 0, state: describe };
  return (
    <>
      <div class="stepping-now">
        <Narration heading={`Round ${round}`}>
          {round === 0 &&
            `The states are grouped by ${list.cuts ? 'the token that' : 'whether'} they accept. A group splits if some character takes its members into different groups.`}
          {told.map(tell)}
          {splits.length > told.length && `There are ${splits.length} splits in this round.`}
        </Narration>
        <Partition groups={after} />
      </div>
      <WholeOrPart {...shared} label="The DFA in groups" fileEnding="-groups.svg" />
      <div class="patterns-table">
        <TransitionTable
          {...shared}
          label="Transition table of the DFA, by group"
          rows={rows}
          detail={{ heading: 'Group', of: (id) => groupText(after[is[id]]) }}
          isMarked={(from, column) =>
            told.some((it) => it.column === column && it.pair.includes(from))
          }
        />
      </div>
    </>
  );
}

function Merged({ dfa, minimal, list }: Parts): VNode {
  const { automaton } = minimal;
  const groups = useMemo(() => partitionAfter(minimal, minimal.rounds), [minimal]);
  const describe = (id: number): Omit<DrawnState, 'id'> => ({
    ...stateOf('minimal', automaton, list, id),
    tint: id,
  });
  const shared = { automaton, focus: 0, state: describe };
  const outcome =
    groups.length < dfa.states.length
      ? `each becomes one state: ${groups.length} in place of ${dfa.states.length}`
      : `the DFA was minimal already, with ${countOf(groups.length, 'state')}`;
  return (
    <>
      <div class="stepping-now">
        <Narration heading="Minimal" tone="success">
          No character splits any group further, so {outcome}. Go to the first step to watch the
          groups split.
        </Narration>
        <Partition groups={groups} />
      </div>
      <WholeOrPart {...shared} label="The minimal DFA" fileEnding="-minimal.svg" />
      <div class="patterns-table">
        <TransitionTable
          {...shared}
          label="Transition table of the minimal DFA"
          detail={{ heading: 'DFA states', of: (id) => groupText(groups[id]) }}
        />
      </div>
    </>
  );
}

function Partition({ groups }: { groups: number[][] }): VNode {
  return (
    <ul class="patterns-partition" aria-label="Partition">
      {groups.slice(0, MOST_GROUPS_SHOWN).map((group, index) => (
        <li {...tinted(index)}>{groupText(group)}</li>
      ))}
      {groups.length > MOST_GROUPS_SHOWN && <li>… {countOf(groups.length, 'group')} in all</li>}
    </ul>
  );
}
