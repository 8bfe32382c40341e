import './sets.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Fact, SetName } from '../../../wasm_runtime/workbench/grammar.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { clamp } from '../../phases/common/numbers.ts';
import { Player } from '../../phases/common/Player.tsx';
import { countOf } from '../../phases/common/text.ts';
import { panelState } from '../../state/panels.ts';
import { CopyMenu } from '../common/CopyMenu.tsx';
import { Detail } from '../common/Detail.tsx';
import { type About, type Rules, useAbout } from '../common/use-grammar.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { Facts } from './Facts.tsx';
import {
  columnsSoFar,
  EMPTY,
  finalColumns,
  keyOf,
  type Member,
  SET_NAMES,
  SET_TITLES,
  setsAsText,
} from './members.ts';
import { SetTable } from './SetTable.tsx';

/**
 * `rounds` names the set that is being stepped through, if one is. The chosen member is kept by
 * name, so that it outlives an edit.
 */
const position = panelState('Sets', { rounds: '', round: 0, set: '', symbol: '', terminal: '' });

const MODES = [
  { value: '', label: 'All sets' },
  ...SET_NAMES.map((set) => ({ value: set, label: SET_TITLES[set] })),
];

function chosenMember({ symbols, terminalCount }: Rules): Member | undefined {
  const names = position.value;
  const set = SET_NAMES.find((each) => each === names.set);
  const symbol = symbols.indexOf(names.symbol, terminalCount);
  const terminal = symbols.slice(0, terminalCount).lastIndexOf(names.terminal);
  if (!set || symbol < 0 || (terminal < 0 && names.terminal !== '')) return undefined;
  return { set, symbol, terminal: names.terminal === '' ? EMPTY : terminal };
}

function choose({ symbols }: Rules, { set, symbol, terminal }: Member): void {
  const names = { symbol: symbols[symbol], terminal: symbols[terminal] ?? '' };
  position.value = { ...position.value, set, ...names };
}

/** The chain of facts behind a member. ε is in FIRST because its symbol is nullable. */
function useReason(grammar: Rules, member: Member | undefined): Fact[] {
  const request =
    member &&
    (member.terminal === EMPTY ? { set: 'nullable' as const, symbol: member.symbol } : member);
  const reason = useAbout('grammarReason', request ?? null);
  return member && reason?.grammar.revision === grammar.revision ? reason.value : [];
}

function RoundSummary({ round, rounds }: { round: number; rounds: About<'grammarRounds'> }): VNode {
  const { grammar, value } = rounds;
  const facts = value.rounds[round - 1];
  if (round === 0) return <p>Each round goes through the rules in order, and adds what it can.</p>;
  if (facts) {
    return (
      <>
        <h3 class="grammar-heading">
          Round {round} adds {countOf(facts.length, 'member')}
        </h3>
        <Facts grammar={grammar} facts={facts} />
      </>
    );
  }
  if (value.cut) return <p>This grammar has too many members to follow the rounds further.</p>;
  return <p>Round {round} adds nothing, so the work is finished.</p>;
}

function Sets({ sets, stepped }: { sets: About<'grammarSets'>; stepped?: SetName }): VNode {
  const { grammar } = sets;
  const [pointed, setPointed] = useState<Member>();
  const member = pointed ?? (stepped ? undefined : chosenMember(grammar));
  const reason = useReason(grammar, member);

  const asked = useAbout('grammarRounds', stepped ? { set: stepped } : null);
  const isFresh = asked?.grammar.revision === grammar.revision && asked.request.set === stepped;
  const rounds = isFresh ? asked : undefined;
  // One more round than those that add something is needed to see that the work is done.
  const last = (rounds?.value.rounds.length ?? 0) + 1;
  const round = clamp(position.value.round, 0, last);
  const columns = useMemo(() => {
    if (!stepped) return finalColumns(sets.value);
    return columnsSoFar(sets.value, stepped, rounds?.value.rounds.slice(0, round).flat() ?? []);
  }, [sets, stepped, rounds, round]);

  useLayoutEffect(() => setPointed(undefined), [columns]);

  const marks = new Map<string, 'asked' | 'reason' | 'new'>();
  for (const fact of rounds?.value.rounds[round - 1] ?? []) marks.set(keyOf(fact), 'new');
  for (const fact of reason) marks.set(keyOf(fact), 'reason');
  if (member) marks.set(keyOf(member), 'asked');

  function detail(): VNode | undefined {
    if (reason.length > 0) return <Facts grammar={grammar} facts={reason} />;
    if (stepped) return rounds && <RoundSummary round={round} rounds={rounds} />;
    return (
      <p class="muted">
        Point at a member to see the rules that put it there, or choose a set above to step through
        its rounds.
      </p>
    );
  }

  return (
    <>
      <div class="toolbar">
        <Segmented
          label="Set to step through"
          options={MODES}
          value={stepped ?? ''}
          onChange={(set) => {
            position.value = { ...position.value, rounds: set, round: 0 };
          }}
        />
        {stepped ? (
          <Player
            label="Round"
            taken={round}
            last={last}
            onSeek={(wanted) => {
              position.value = { ...position.value, round: wanted };
            }}
          />
        ) : (
          <>
            <span class="spacer" />
            <CopyMenu fileEnding="-sets" table={async () => setsAsText(grammar, columns)} />
          </>
        )}
      </div>
      <SetTable
        grammar={grammar}
        columns={columns}
        marks={marks}
        onPoint={setPointed}
        onChoose={(chosen) => {
          setPointed(position.peek().rounds ? chosen : undefined);
          choose(grammar, chosen);
        }}
      />
      <Detail label="Reason" size="tall">
        {detail()}
      </Detail>
    </>
  );
}

export function SetsPanel(): VNode {
  const sets = useAbout('grammarSets');
  const stepped = SET_NAMES.find((set) => set === position.value.rounds);
  return (
    <WithGrammar what="its sets">
      {() => (sets ? <Sets sets={sets} stepped={stepped} /> : <Loading />)}
    </WithGrammar>
  );
}
