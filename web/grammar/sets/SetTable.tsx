import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { SetName } from '../../../wasm_runtime/workbench/grammar.ts';
import { Button } from '../../controls/Button.tsx';
import { moveFocus } from '../../controls/roving.ts';
import { countOf } from '../../phases/common/text.ts';
import { SymbolName } from '../common/Symbols.tsx';
import { nonterminalsOf } from '../common/symbols.ts';
import type { Rules } from '../common/use-grammar.ts';
import { type Columns, EMPTY, keyOf, type Member, memberText, SET_TITLES } from './members.ts';

/** More members than this cannot be redrawn between two keystrokes. */
const FIRST_MEMBERS = 2500;

interface SetTableProps {
  grammar: Rules;
  columns: Columns;
  /** By `keyOf`: the member that is being explained, those it rests on, or a round's new ones. */
  marks: Map<string, 'asked' | 'reason' | 'new'>;
  /** The pointer is over a member, or has left. */
  onPoint(member: Member | undefined): void;
  onChoose(member: Member): void;
}

function rowsWithin(budget: number, symbols: number[], columns: Columns): number[] {
  let members = 0;
  return symbols.filter((symbol) => {
    const fits = members < budget;
    for (const column of columns.values()) members += column[symbol].length + 1;
    return fits;
  });
}

/** Left and right go from member to member, and up and down from row to row. */
function onKeyDown(event: KeyboardEvent): void {
  const table = event.currentTarget as HTMLElement;
  if (moveFocus(event, [...table.querySelectorAll('button')], ['ArrowLeft', 'ArrowRight'])) return;
  const cell = (event.target as Element).closest('td');
  const column = [...table.querySelectorAll<HTMLTableCellElement>('td:has(button)')].filter(
    ({ cellIndex }) => cellIndex === cell?.cellIndex,
  );
  const stops = column.map((each) => (each === cell ? event.target : each.querySelector('button')));
  moveFocus(event, stops as HTMLElement[], ['ArrowUp', 'ArrowDown']);
}

/** The sets of each nonterminal. Its members are buttons, and together one stop for Tab. */
export function SetTable({ grammar, columns, marks, onPoint, onChoose }: SetTableProps): VNode {
  const [budget, setBudget] = useState(FIRST_MEMBERS);
  const all = nonterminalsOf(grammar);
  const symbols = rowsWithin(budget, all, columns);
  const frame = useRef<HTMLDivElement>(null);

  // Each cell is redrawn only when its marks change, since the pointer changes a few at a time.
  const marksByCell = new Map<string, string>();
  for (const [key, mark] of marks) {
    const cell = key.slice(0, key.lastIndexOf(' '));
    marksByCell.set(cell, `${marksByCell.get(cell)} ${key} ${mark}`);
  }

  useLayoutEffect(() => {
    const table = frame.current;
    const stop = table?.querySelector('[data-mark="asked"]') ?? table?.querySelector('td button');
    for (const button of table?.querySelectorAll('td [tabindex="0"]') ?? []) {
      button.setAttribute('tabindex', '-1');
    }
    stop?.setAttribute('tabindex', '0');
  });
  useLayoutEffect(() => {
    frame.current?.querySelector('[data-mark="new"]')?.scrollIntoView({ block: 'nearest' });
  }, [columns]);

  return (
    <div class="grammar-sets" ref={frame}>
      <table aria-label="Sets" onKeyDown={onKeyDown} onPointerLeave={() => onPoint(undefined)}>
        <thead>
          <tr>
            <th scope="col">Nonterminal</th>
            {[...columns.keys()].map((set) => (
              <th key={set} scope="col" data-set={set}>
                {SET_TITLES[set]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {symbols.map((symbol) => (
            <tr key={symbol}>
              <th scope="row">
                <SymbolName grammar={grammar} symbol={symbol} />
              </th>
              {[...columns].map(([set, members]) => (
                <Members
                  key={set}
                  {...{ grammar, set, symbol, marks, onPoint, onChoose }}
                  terminals={members[symbol]}
                  ownMarks={marksByCell.get(`${set} ${symbol}`)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {symbols.length < all.length && (
        <Button variant="quiet" onClick={() => setBudget(4 * budget)}>
          Show more of the {countOf(all.length, 'nonterminal')}
        </Button>
      )}
    </div>
  );
}

interface MembersProps extends Omit<SetTableProps, 'columns'> {
  set: SetName;
  symbol: number;
  terminals: number[];
  /** Changes when the marks of this cell do. */
  ownMarks: string | undefined;
}

function Members(props: MembersProps): VNode {
  const { grammar, set, symbol, terminals, marks, onPoint, onChoose } = props;
  function drawMember(terminal: number): VNode {
    const member = { set, symbol, terminal };
    return (
      <button
        key={terminal}
        type="button"
        tabIndex={-1}
        class={terminal === EMPTY ? 'muted' : 'terminal'}
        data-mark={marks.get(keyOf(member))}
        onPointerEnter={({ pointerType }) => pointerType !== 'touch' && onPoint(member)}
        onFocus={() => onChoose(member)}
        onClick={() => onChoose(member)}
      >
        {memberText(grammar, set, terminal)}
      </button>
    );
  }
  return useMemo(() => <td>{terminals.map(drawMember)}</td>, [grammar, terminals, props.ownMarks]);
}
