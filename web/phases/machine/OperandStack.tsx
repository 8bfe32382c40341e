import type { VNode } from 'preact';
import type { MachineView, ShownOperand } from '../../../wasm_runtime/debug/machine/view.ts';
import { source } from '../../state/document.ts';
import { countOf, label } from '../common/text.ts';
import { Section, Shown } from './Section.tsx';

function Operand({ operand }: { operand: ShownOperand }): VNode {
  const { type, note, source: span, isTaken } = operand;
  return (
    <li data-taken={isTaken || undefined}>
      <span class="machine-type">{type}</span> <Shown {...operand} />{' '}
      <span class="machine-note">
        {label(note ?? (span ? source.value.slice(span.start, span.end) : ''), 60)}
      </span>
      {isTaken && <span class="visually-hidden"> (popped next)</span>}
    </li>
  );
}

/** It stands on the floor of its section, with its top first. */
export function OperandStack({ view: { operands, waiting } }: { view: MachineView }): VNode {
  return (
    <Section title="Operand stack" area="stack">
      {operands.length === 0 ? (
        <p class="machine-empty">empty</p>
      ) : (
        <ol>
          {operands.map((operand, height) => <Operand key={height} operand={operand} />).reverse()}
        </ol>
      )}
      {waiting > 0 && <p class="machine-empty">callers hold {countOf(waiting, 'more value')}</p>}
    </Section>
  );
}
