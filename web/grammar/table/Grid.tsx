// biome-ignore-all lint/a11y: the linter does not know a table with the role of grid; axe checks it
import './table.css';
import type { VNode } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { clamp } from '../../phases/common/numbers.ts';
import { isTerminal } from '../../phases/parser/trace.ts';
import { actionText, type Table, type TableRow } from './tables.ts';

interface GridProps {
  label: string;
  table: Table;
  /** The marked cell, which is kept in view: a row's id, and a symbol. */
  row: number;
  column: number;
  /** Turns the columns' names on end, so that long ones leave room for more columns. */
  upright?: boolean;
  onChoose?(row: number, column: number): void;
}

const MOVES: Record<string, [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, Number.NEGATIVE_INFINITY],
  End: [0, Number.POSITIVE_INFINITY],
};

interface GridRowProps {
  table: Table;
  row: TableRow;
  /** The symbol of the marked cell, if it is in this row. */
  marked: number | undefined;
  markedId: string;
}

function GridRow({ table, row, marked, markedId }: GridRowProps): VNode {
  function drawCell(symbol: number): VNode {
    const actions = row.cells.get(symbol);
    return (
      <td
        id={symbol === marked ? markedId : undefined}
        aria-selected={symbol === marked || undefined}
        data-conflict={(actions && actions.length > 1) || undefined}
        data-settled={row.overruled.some((action) => action.symbol === symbol) || undefined}
        data-first-goto={symbol === table.grammar.terminalCount || undefined}
      >
        {actions?.map((action) => (
          <div data-action={action.kind}>{actionText(table, action)}</div>
        ))}
      </td>
    );
  }
  return useMemo(
    () => (
      <tr data-marked={marked !== undefined || undefined}>
        <th scope="row" class={table.rowsAre === 'State' ? 'muted' : 'nonterminal'}>
          {row.heading}
        </th>
        {table.columns.map(drawCell)}
      </tr>
    ),
    [row, marked],
  );
}

/** A parsing table whose headings stay in view. It is one stop for Tab; arrows move in it. */
export function Grid({ label, table, row, column, upright, onChoose }: GridProps): VNode {
  const { grammar, columns, rows } = table;
  const markedId = useId();
  const frame = useRef<HTMLDivElement>(null);
  const rowIndex = rows.findIndex(({ id }) => id === row);
  const columnIndex = columns.indexOf(column);
  const hasMark = rowIndex >= 0 && columnIndex >= 0;

  useLayoutEffect(() => {
    const corner = frame.current?.querySelector('th');
    if (!frame.current || !corner) return;
    frame.current.style.scrollPadding = `${corner.offsetHeight}px 0 0 ${corner.offsetWidth}px`;
    const cell = document.getElementById(markedId);
    cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [row, column, hasMark]);

  function choose(down: number, across: number): void {
    const { id } = rows[clamp(down, 0, rows.length - 1)];
    onChoose?.(id, columns[clamp(across, 0, columns.length - 1)]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move || !onChoose || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (hasMark) choose(rowIndex + move[0], columnIndex + move[1]);
    else choose(0, 0);
  }

  function onClick({ target }: MouseEvent): void {
    const cell = (target as Element).closest('td');
    const line = cell?.closest('tr');
    if (cell && line) choose(line.sectionRowIndex, cell.cellIndex - 1);
  }

  return (
    <div
      class="grammar-grid"
      ref={frame}
      data-spelt={!table.byNumber || undefined}
      data-upright={upright || undefined}
    >
      <table
        role="grid"
        tabIndex={0}
        aria-label={label}
        aria-readonly
        aria-activedescendant={hasMark ? markedId : undefined}
        onKeyDown={onKeyDown}
        onClick={onClick}
      >
        <thead>
          <tr>
            <th scope="col">
              <span class={table.rowsAre === 'State' ? 'muted' : 'visually-hidden'}>
                {table.rowsAre}
              </span>
            </th>
            {columns.map((symbol) => (
              <th
                key={symbol}
                scope="col"
                class={isTerminal(grammar, symbol) ? 'terminal' : 'nonterminal'}
                data-marked={(hasMark && symbol === column) || undefined}
                data-first-goto={symbol === grammar.terminalCount || undefined}
              >
                <span title={upright ? grammar.symbols[symbol] : undefined}>
                  {grammar.symbols[symbol]}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((each) => (
            <GridRow
              key={each.id}
              table={table}
              row={each}
              marked={hasMark && each.id === row ? column : undefined}
              markedId={markedId}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
