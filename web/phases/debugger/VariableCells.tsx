import type { ComponentChildren, VNode } from 'preact';
import type { Variable } from '../../../wasm_runtime/debug/snapshot.ts';
import { Cell } from '../common/Cell.tsx';
import { ScalarText } from './ScalarText.tsx';
import type { ElementReader } from './use-elements.ts';
import { ValueText } from './ValueText.tsx';
import { elementsPerRow } from './variable-rows.ts';

interface VariableCellsProps {
  variable: Variable;
  /** A field, a row of elements, or -1 for the whole. */
  part: number;
  twisty: ComponentChildren;
  read: ElementReader;
}

/** Where a variable comes from, when it is not plainly the routine's own. */
function originOf({ kind, enclosingRoutine, refersTo }: Variable): string {
  const target =
    refersTo && `→ ${refersTo.name}${refersTo.routine ? ` in ${refersTo.routine}` : ''}`;
  const owner = enclosingRoutine ? `of ${enclosingRoutine}` : kind === 'global' ? 'global' : '';
  return [owner, target].filter(Boolean).join(' ');
}

function longestFieldOf({ value }: Variable): number {
  if (value.kind !== 'record') return 0;
  return value.fields.reduce((most, { name }) => Math.max(most, name.length), 0);
}

/** Room for the longest name and type, so that the values get all the rest. */
export function columnWidths(variables: Variable[]): Record<string, string> {
  const longest = (lengthOf: (variable: Variable) => number): string => {
    const characters = variables.reduce((most, variable) => Math.max(most, lengthOf(variable)), 0);
    return `${characters * 0.5}rem`;
  };
  return {
    '--names': longest((variable) =>
      Math.max(
        10,
        3 + variable.name.length + originOf(variable).length * 0.85,
        6 + longestFieldOf(variable),
      ),
    ),
    '--types': longest(({ type }) => Math.max(4, type.length)),
  };
}

export function VariableCells({ variable, part, twisty, read }: VariableCellsProps): VNode {
  const { value } = variable;
  const cells = (name: string, type: string, shown: ComponentChildren, note = ''): VNode => (
    <>
      <Cell title={`${name}: ${type} ${note}`.trim()}>
        {twisty}
        {name}
        {note && <span class="rows-note"> {note}</span>}
      </Cell>
      <Cell class="token-type" title={type}>
        {type}
      </Cell>
      <Cell class="debugger-value">{shown}</Cell>
    </>
  );

  if (part < 0 || value.kind === 'scalar') {
    return cells(
      variable.name,
      variable.type,
      <ValueText variable={variable} read={read} />,
      originOf(variable),
    );
  }
  if (value.kind === 'record') {
    const field = value.fields[part];
    const shown = (
      <>
        <ScalarText scalar={field} />
        {field.inactive && <span class="muted"> (not live)</span>}
      </>
    );
    return cells(`.${field.name}`, field.type, shown);
  }
  const perRow = elementsPerRow(value);
  const from = part * perRow;
  const elements = Array.from({ length: Math.min(perRow, value.length - from) }, (_, index) =>
    read(variable, from + index),
  );
  const name = `[${elements[0]?.subscripts ?? '…'}]${perRow > 1 ? '…' : ''}`;
  const widest = Math.max(...value.elements.map(({ text }) => Math.min(text.length, 12)));
  const shown = elements.map((element) =>
    perRow === 1 ? (
      <ScalarText scalar={element} />
    ) : (
      <span
        class="debugger-element"
        style={{ minWidth: `${widest + 1}ch` }}
        title={`[${element?.subscripts}]`}
      >
        <ScalarText scalar={element} />{' '}
      </span>
    ),
  );
  return (
    <>
      <Cell aria-colspan={2} class="debugger-subscripts">
        {twisty}
        {name}
      </Cell>
      <Cell class="debugger-value">{shown}</Cell>
    </>
  );
}
