import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Value } from '../../../wasm_runtime/debug/snapshot.ts';
import { useQuery } from '../../compiler/query.ts';
import { EmptyState } from '../../controls/EmptyState.tsx';
import { highlight } from '../../state/highlight.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { columnsOf, matchRow } from '../common/spans.ts';
import { Twisty } from '../common/Twisty.tsx';
import { useLink } from '../common/use-link.ts';
import type { Paused } from './session.ts';
import { useElements } from './use-elements.ts';
import { columnWidths, VariableCells } from './VariableCells.tsx';
import { partCount, VariableRows } from './variable-rows.ts';

/** An array has the elements that come with every step, and says how many more it has. */
function textOf(value: Value): string {
  if (value.kind === 'scalar') return value.text;
  if (value.kind === 'record') {
    return `{${value.fields.map(({ name, text }) => `${name} = ${text}`).join(', ')}}`;
  }
  const more = value.length - value.elements.length;
  return `[${value.elements.map(({ text }) => text).join(', ')}${more > 0 ? `, and ${more} more` : ''}]`;
}

/** Every variable that is in scope in the chosen call. Arrays and records open into their parts. */
export function Variables({ paused }: { paused: Paused }): VNode {
  const { variables } = paused;
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const rows = useMemo(() => new VariableRows(variables, opened), [variables, opened]);
  const read = useElements(paused);
  const widths = useMemo(() => columnWidths(variables), [variables]);

  // A name that is pointed at elsewhere stands for its variable.
  const pointed = highlight.value?.origin === 'Debugger' ? undefined : highlight.value?.span;
  const inspection = useQuery('inspect', pointed ? { offset: pointed.start } : null)?.value;
  const spans = useMemo(
    () => columnsOf(variables.map(({ declaration }) => declaration)),
    [variables, inspection],
  );
  const link = useLink('Debugger', paused, spans, (_, own) =>
    matchRow(
      own ??
        variables.findIndex(
          ({ declaration }) => declaration.start === inspection?.declaration?.start,
        ),
    ),
  );
  const revealPointed = useMemo(
    () => ({ row: rows.starts[link.reveal?.row ?? -1] ?? -1 }),
    [link.reveal],
  );
  const revealChanged = useMemo(
    () => ({ row: rows.starts[variables.findIndex(({ value }) => value.changed)] ?? -1 }),
    [variables],
  );

  const isOpen = (index: number): boolean | undefined =>
    partCount(variables[index].value) > 0 ? opened.has(variables[index].id) : undefined;

  function toggle(index: number): void {
    const next = new Set(opened);
    if (!next.delete(variables[index].id)) next.add(variables[index].id);
    setOpened(next);
  }

  function row(at: number): Row {
    const { index, part } = rows.at(at);
    const depth = part < 0 ? 0 : 1;
    const expanded = part < 0 ? isOpen(index) : undefined;
    const twisty = <Twisty depth={depth} expanded={expanded} onToggle={() => toggle(index)} />;
    return {
      content: (
        <VariableCells variable={variables[index]} part={part} twisty={twisty} read={read} />
      ),
      mark: part < 0 ? link.match.mark(index) : undefined,
      attributes: { 'aria-level': depth + 1, 'aria-expanded': expanded },
    };
  }

  function onKey(key: string, at: number): number | undefined {
    const { index, part } = rows.at(at);
    if (part >= 0) return key === 'ArrowLeft' ? rows.starts[index] : undefined;
    const open = isOpen(index);
    if (open === undefined || (key !== ' ' && key !== (open ? 'ArrowLeft' : 'ArrowRight')))
      return undefined;
    toggle(index);
    return at;
  }

  return (
    <div
      class="debugger-variables"
      data-long-values={variables.some(({ value }) => value.kind !== 'scalar') || undefined}
      style={widths}
    >
      {variables.length === 0 ? (
        <EmptyState title="No variable is in scope" />
      ) : (
        <RowList
          role="treegrid"
          label="Variables"
          columns={['Variable', 'Type', 'Value']}
          count={rows.count}
          row={row}
          text={{
            name: 'the variables',
            fileEnding: '-variables.txt',
            version: variables,
            lines: () =>
              variables.map(({ name, type, value }) => `${name}\t${type}\t${textOf(value)}`),
            rowOf: (index) => rows.starts[index],
          }}
          reveal={pointed ? revealPointed : revealChanged}
          onKey={onKey}
          onHover={(at) => link.onHover(rows.at(at).index)}
          onSelect={(at) => link.onSelect(rows.at(at).index)}
          onOpen={(at) => link.onOpen(rows.at(at).index)}
        />
      )}
    </div>
  );
}
