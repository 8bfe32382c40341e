import './automaton.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type LrMethod, lrMethods, methodNames } from '../../../wasm_runtime/workbench/grammar.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { Switch } from '../../controls/Switch.tsx';
import { AutomatonDrawing } from '../../phases/automaton/AutomatonDrawing.tsx';
import { clamp } from '../../phases/common/numbers.ts';
import { countOf, formatCount } from '../../phases/common/text.ts';
import { Detail } from '../common/Detail.tsx';
import { MethodPicker, Refusal } from '../common/MethodPicker.tsx';
import { automatonPosition as position } from '../common/positions.ts';
import { useAbout } from '../common/use-grammar.ts';
import { methodAmong, useVerdicts } from '../common/use-method.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { drawStates } from './drawn-states.ts';
import { StateDetail } from './StateDetail.tsx';

/** How many states may be drawn at once. */
const SIZES = [10, 25, 60, 150];

function move(part: Partial<typeof position.value>): void {
  position.value = { ...position.value, ...part };
}

function mostDrawn(): number {
  return SIZES.find((size) => size >= position.value.most) ?? SIZES[0];
}

function Drawing({ method, total }: { method: LrMethod; total: number }): VNode {
  const { closures } = position.value;
  const count = mostDrawn();
  const isWhole = total <= count;
  const centre = isWhole ? 0 : clamp(position.value.centre, 0, total - 1);
  const around = useAbout('grammarStatesAround', { method, state: centre, count });
  const drawn = useMemo(
    () => around && drawStates(around.grammar, around.value, closures),
    [around, closures],
  );
  if (!around || !drawn) return <Loading />;

  const isDrawn = (state: number): boolean => around.value.some(({ number }) => number === state);
  const chosen =
    around.value.find(({ number }) => number === position.value.state) ?? around.value[0];
  const states = drawn.states.map((state) =>
    state.id === chosen.number && !state.look ? { ...state, look: 'current' as const } : state,
  );
  const edges = drawn.edges.map((edge) =>
    edge.from === chosen.number ? { ...edge, look: 'current' as const } : edge,
  );
  const part = `${around.value.length} of ${countOf(total, 'state')}, from state ${around.request.state} outwards. Click a dashed one to go on from it.`;
  return (
    <>
      <AutomatonDrawing
        label={`${methodNames[method]} automaton`}
        fileEnding={`-${method}.svg`}
        states={states}
        edges={edges}
        start={isDrawn(0) ? 0 : undefined}
        focus={chosen.number}
        subject={String(around.request.state)}
        notice={isWhole ? undefined : part}
        onSelect={(state) => move({ state })}
        onOpen={(state) => move({ state, centre: state })}
      />
      <Detail label="Chosen state" size="medium">
        <StateDetail
          grammar={around.grammar}
          method={method}
          state={chosen}
          onGo={(state) => move(isDrawn(state) ? { state } : { state, centre: state })}
        />
      </Detail>
    </>
  );
}

/** For an automaton that is too large to take in at once. */
function Exploring({ total }: { total: number }): VNode {
  return (
    <>
      <label class="grammar-labelled">
        From state
        <input
          class="field"
          type="number"
          min={0}
          max={total - 1}
          value={clamp(position.value.centre, 0, total - 1)}
          onChange={({ currentTarget }) => {
            const state = clamp(currentTarget.valueAsNumber, 0, total - 1);
            move({ state, centre: state });
          }}
        />
      </label>
      <select
        class="field"
        aria-label="States to draw"
        value={mostDrawn()}
        onChange={({ currentTarget }) => move({ most: Number(currentTarget.value) })}
      >
        {SIZES.map((size) => (
          <option key={size} value={size}>
            {size < total ? `${size} of ${formatCount(total)}` : `All, up to ${size}`}
          </option>
        ))}
      </select>
    </>
  );
}

function Automata(): VNode {
  const verdicts = useVerdicts();
  const method = methodAmong(lrMethods, verdicts, ['lr0', 'slr1', 'lalr1']);
  const verdict = method && verdicts[method];
  const total = verdict?.states ?? 0;

  function body(): VNode {
    if (!method || !verdict) return <Loading />;
    if (verdict.fits === null) return <Refusal method={method} verdict={verdict} />;
    return <Drawing key={method} method={method} total={total} />;
  }

  return (
    <>
      <div class="toolbar">
        <MethodPicker offered={lrMethods} verdicts={verdicts} method={method} />
        <span class="spacer" />
        {total > Math.min(mostDrawn(), SIZES[1]) ? (
          <Exploring total={total} />
        ) : (
          total > 0 && <span class="grammar-count">{countOf(total, 'state')}</span>
        )}
        <Switch
          label="Closures"
          title="Otherwise a state shows only its kernel"
          checked={position.value.closures}
          onChange={(closures) => move({ closures })}
        />
      </div>
      {body()}
    </>
  );
}

export function AutomatonPanel(): VNode {
  return <WithGrammar what="its automata">{() => <Automata />}</WithGrammar>;
}
