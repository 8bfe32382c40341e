import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { holds } from '../../../wasm_runtime/workbench/automata.ts';
import { Action } from '../../../wasm_runtime/workbench/patterns.ts';
import { lastAtMost, type Moment } from '../automaton/moment.ts';
import { Quoted } from '../automaton/Narration.tsx';
import type { Naming } from '../automaton/RunNarration.tsx';

/** The scanner's own variables, each always in the same place. */
export function Facts({ moment, naming }: { moment: Moment; naming: Naming }): VNode {
  const { text, start, offset, step, accepting } = moment;
  const lineStarts = useMemo(
    () => Int32Array.from(text.matchAll(/^|(?<=\n)/g), ({ index }) => index),
    [text],
  );
  const line = lastAtMost(lineStarts, offset);
  const column = Array.from(text.slice(lineStarts[line], offset)).length;
  return (
    <dl class="scanner-facts">
      <div>
        <dt>Place</dt>
        <dd>{`${line + 1}:${column + 1}`}</dd>
      </div>
      <div>
        <dt>State</dt>
        <dd>{moment.statesAt(step)[0]}</dd>
      </div>
      <div>
        <dt>Lexeme</dt>
        <dd>{offset > start ? <Quoted text={text.slice(start, offset)} limit={16} /> : 'empty'}</dd>
      </div>
      <div>
        <dt>Last accepting</dt>
        <dd>
          {accepting < 0
            ? 'none'
            : `${moment.statesAt(accepting)[0]}, ${naming.pattern(moment.acceptedAt(accepting))}`}
        </dd>
      </div>
    </dl>
  );
}

/** Every edge of the present state, since the drawing folds some. The next one to be taken is first. */
export function Exits({ moment }: { moment: Moment }): VNode {
  const [state] = moment.statesAt(moment.step);
  const { edges } = moment.automaton.states[state];
  const next = moment.action <= Action.move ? (moment.text.codePointAt(moment.offset) ?? -1) : -1;
  const ordered = [...edges].sort((a, b) => Number(holds(b, next)) - Number(holds(a, next)));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="scanner-exits" aria-label="Edges of the present state" tabIndex={0}>
      <span>{edges.length > 0 ? `From state ${state}` : `No edge leaves state ${state}`}</span>
      {ordered.map((edge) => (
        <code
          data-tone={holds(edge, next) ? 'accent' : 'plain'}
        >{`${edge.label} → ${edge.to}`}</code>
      ))}
    </section>
  );
}
