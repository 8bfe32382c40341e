import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import {
  holds,
  lettered,
  type NamedRule,
  tokenRules,
} from '../../../wasm_runtime/workbench/automata.ts';
import { Action, type Automaton } from '../../../wasm_runtime/workbench/patterns.ts';
import { useQuery } from '../../compiler/query.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { AutomatonDrawing } from '../automaton/AutomatonDrawing.tsx';
import { looksAt, type Moment } from '../automaton/moment.ts';
import type { DrawnState } from '../automaton/picture.ts';
import { TransitionTable } from '../automaton/TransitionTable.tsx';
import { WholeOrPart } from '../automaton/WholeOrPart.tsx';
import { Exits } from './Facts.tsx';
import { OTHER_TOKENS } from './folding.ts';
import { state, update } from './state.ts';
import type { Scan } from './use-scan.ts';

const VIEWS = [
  { value: false, label: 'Drawing' },
  { value: true, label: 'Table' },
];

export function ViewChoice({ rules }: { rules: NamedRule[] }): VNode {
  const tokens = [...tokenRules(rules).keys()].sort();
  const { show, table } = state.value;
  return (
    <>
      <select
        class="field scanner-choice"
        aria-label="Part of the automaton"
        value={show === 'whole' || tokens.includes(show) ? show : 'near'}
        onChange={(event) => update({ show: event.currentTarget.value })}
      >
        <option value="near">Near this state</option>
        <option value="whole">Whole scanner</option>
        <optgroup label="One token alone">
          {tokens.map((name) => (
            <option value={name}>{name}</option>
          ))}
        </optgroup>
      </select>
      <Segmented
        label="View of the automaton"
        options={VIEWS}
        value={table}
        onChange={(chosen) => update({ table: chosen })}
      />
    </>
  );
}

interface ViewProps {
  scan: Scan;
  moment: Moment;
}

export function ScannerView({ scan, moment }: ViewProps): VNode {
  const { show, table } = state.value;
  const own = tokenRules(scan.folding.rules).get(show);
  if (own)
    return <OneToken key={`${scan.language.id} ${show}`} scan={scan} moment={moment} rules={own} />;
  return (
    <>
      {table ? <Table scan={scan} moment={moment} /> : <Drawing scan={scan} moment={moment} />}
      <Exits moment={moment} />
    </>
  );
}

/** The states that the present lexeme goes through, those still to come included. */
function pathOf({ run, first, lastMove }: Moment): number[] {
  return [...new Set(run.steps.state.subarray(first, lastMove + 1))];
}

function Drawing({ scan: { folding, language }, moment }: ViewProps): VNode {
  const path = pathOf(moment);
  const whole = state.value.show === 'whole';
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  useLayoutEffect(() => setOpened(new Set()), [folding, whole]);
  const { isThinned, ...picture } = folding.picture({ path, whole, opened }, looksAt(moment));
  return (
    <AutomatonDrawing
      {...picture}
      label={`The scanner of ${language.name}`}
      fileEnding="-scanner.svg"
      subject={whole ? language.id : path.join()}
      start={0}
      focus={moment.statesAt(moment.step)[0]}
      notice={
        isThinned
          ? 'From each letter of a keyword, another edge leads to a name. Only one of those is drawn.'
          : undefined
      }
      onOpen={(id) =>
        id === OTHER_TOKENS ? update({ show: 'whole' }) : setOpened(new Set(opened).add(id))
      }
    />
  );
}

function Table({ scan: { folding }, moment }: ViewProps): VNode {
  const { step } = moment;
  const [present] = moment.statesAt(step);
  const looks = looksAt(moment);
  const whole = state.value.show === 'whole';
  const path = pathOf(moment);
  const { rows, automaton } = useMemo(
    () => (whole ? { rows: undefined, automaton: folding.automaton } : folding.tableNear(path)),
    [folding, whole, path.join()],
  );
  const hasMoved = moment.action === Action.move;
  const [from] = hasMoved ? moment.statesAt(step - 1) : [];
  const taken = moment.characterOf(step).codePointAt(0) ?? -1;
  return (
    <TransitionTable
      automaton={automaton}
      rows={rows}
      label="Transition table"
      focus={present}
      state={(id) => ({
        ...folding.stateOf(id),
        look: id === present ? looks.state(id) : undefined,
      })}
      isMarked={(id, column) => id === from && holds(column, taken)}
    />
  );
}

/** Where a DFA is after `text`, or -1 once it has stuck. */
function stateAfter({ states }: Automaton, text: string): number {
  let now = 0;
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    now = states[now]?.edges.find((edge) => holds(edge, code))?.to ?? -1;
  }
  return now;
}

function OneToken({ scan, moment, rules }: ViewProps & { rules: number[] }): VNode {
  const answer = useQuery('scannerToken', { language: scan.language.id, rules: rules.join(' ') });
  if (!answer) return <Loading />;
  const { automaton } = answer.value;
  const { name, remark } = scan.folding.rules[rules[0]];
  const present = stateAfter(automaton, moment.text.slice(moment.start, moment.offset));
  const describe = (id: number): Omit<DrawnState, 'id'> => ({
    // Letters, so that these are not taken for the whole scanner's states.
    title: lettered(id),
    accepts: automaton.states[id].accepts < 0 ? undefined : name,
    look: id === present && moment.offset > moment.start ? 'current' : undefined,
  });
  const shared = { automaton, focus: Math.max(present, 0), state: describe };
  return state.value.table ? (
    <TransitionTable {...shared} label={`Transition table of ${name}`} />
  ) : (
    <WholeOrPart
      {...shared}
      label={`The automaton of ${name}`}
      fileEnding={`-${name}.svg`}
      notice={remark}
    />
  );
}
