import type { VNode } from 'preact';
import type { Nfa, PatternList, ThompsonStep } from '../../wasm_runtime/workbench/patterns.ts';
import { isCurrent, useQuery } from '../compiler/query.ts';
import { Loading } from '../controls/EmptyState.tsx';
import { Segmented } from '../controls/Segmented.tsx';
import { Narration, Quoted } from '../phases/automaton/Narration.tsx';
import type { DrawnState, Look } from '../phases/automaton/picture.ts';
import { TransitionTable } from '../phases/automaton/TransitionTable.tsx';
import { WholeOrPart } from '../phases/automaton/WholeOrPart.tsx';
import { Player } from '../phases/common/Player.tsx';
import { countOf } from '../phases/common/text.ts';
import { useTogether } from '../phases/common/use-together.ts';
import { setHighlight } from '../state/highlight.ts';
import { NoAutomaton, stateOf, stepWithin } from './common.tsx';
import { state, update } from './state.ts';

const VIEWS = [
  { value: false, label: 'Drawing' },
  { value: true, label: 'Table' },
];

const RULES: Record<ThompsonStep['rule'], (entry: number, exit: number) => string> = {
  character: (entry, exit) => `is one edge, from state ${entry} to state ${exit}.`,
  empty: (entry, exit) => `reads nothing: an ε-edge from state ${entry} to state ${exit}.`,
  sequence: (entry, exit) =>
    `needs no new edge. Each part starts where the one before it ends, from state ${entry} to state ${exit}.`,
  choice: (entry, exit) =>
    `forks by ε-edges from state ${entry} into both sides, which meet again in state ${exit}.`,
  star: (entry, exit) =>
    `wraps its body in states ${entry} and ${exit}, with an ε-edge back to repeat it and one round it to skip it.`,
  plus: (entry, exit) =>
    `wraps its body in states ${entry} and ${exit}, with an ε-edge back to repeat it.`,
  optional: (entry, exit) =>
    `wraps its body in states ${entry} and ${exit}, with an ε-edge round it to skip it.`,
  count: (entry, exit) => `is its body written out, from state ${entry} to state ${exit}.`,
  list: (entry) => `State ${entry} has an ε-edge to each pattern, so that all are tried at once.`,
};

/** Thompson's construction. Its last step shows the finished NFA. */
export function NfaPanel(): VNode {
  const answers = useTogether(useQuery('patternNfa'), useQuery('patternList'));
  if (!answers) return <Loading />;
  const [answer, { value: list }] = answers;
  const nfa = answer.value;
  if (!nfa) return <NoAutomaton />;
  const { automaton, steps } = nfa;
  const step = stepWithin(state.value.nfaStep, steps.length);
  const fragment: ThompsonStep | undefined = steps[step];

  function seek(to: number): void {
    update({ nfaStep: to === steps.length ? -1 : to });
    const { start, end } = steps[to] ?? { start: 0, end: 0 };
    if (isCurrent(answer)) setHighlight({ span: { start, end }, origin: 'NFA', kind: 'cursor' });
  }

  const looks = looksAfter(nfa, list, step);
  const shared = { automaton, focus: fragment?.exit ?? 0, state: looks.state };
  return (
    <div class="stepping">
      <div class="toolbar">
        <Player
          label="Step of Thompson's construction"
          taken={step}
          last={steps.length}
          onSeek={seek}
        />
        <Segmented
          label="View of the NFA"
          options={VIEWS}
          value={state.value.nfaTable}
          onChange={(nfaTable) => update({ nfaTable })}
        />
      </div>
      <div class="stepping-now">
        {fragment ? (
          <Narration heading={fragment.rule[0].toUpperCase() + fragment.rule.slice(1)}>
            {fragment.rule !== 'list' && (
              <Quoted text={answer.source.slice(fragment.start, fragment.end)} />
            )}{' '}
            {RULES[fragment.rule](fragment.entry, fragment.exit)}
          </Narration>
        ) : (
          <Narration heading="NFA" tone="success">
            Thompson's construction gives {countOf(automaton.states.length, 'state')}. Go to the
            first step to watch it build them, a part of the pattern at a time.
          </Narration>
        )}
      </div>
      {state.value.nfaTable ? (
        <TransitionTable
          {...shared}
          label="Transition table of the NFA"
          has={(from) => looks.edge(from) !== 'hidden'}
          isMarked={(from, _, targets) => targets.length > 0 && looks.edge(from) === 'current'}
        />
      ) : (
        <WholeOrPart {...shared} label="The NFA" fileEnding="-nfa.svg" edge={looks.edge} />
      )}
    </div>
  );
}

function looksAfter(
  { automaton, steps, edgeSteps }: Nfa,
  list: PatternList,
  step: number,
): { state(id: number): Omit<DrawnState, 'id'>; edge(from: number): Look | undefined } {
  const plain = (id: number): Omit<DrawnState, 'id'> => stateOf('nfa', automaton, list, id);
  if (step === steps.length) return { state: plain, edge: () => undefined };
  const { entry, first, exit } = steps[step];
  const built = new Set(steps.slice(0, step + 1).flatMap((each) => [each.entry, each.exit]));
  const isInside = (id: number): boolean => id === entry || (id >= first && id <= exit);
  return {
    state(id) {
      if (!built.has(id)) return { ...plain(id), look: 'hidden' };
      if (id === entry || id === exit) return { ...plain(id), look: 'current' };
      return { ...plain(id), look: isInside(id) ? 'visited' : undefined };
    },
    edge(from) {
      if (edgeSteps[from] > step) return 'hidden';
      if (edgeSteps[from] === step) return 'current';
      return isInside(from) ? 'visited' : undefined;
    },
  };
}
