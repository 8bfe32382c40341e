import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Method, methodNames, methods } from '../../../wasm_runtime/workbench/grammar.ts';
import { ask } from '../../compiler/query.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Loading } from '../../controls/EmptyState.tsx';
import { Switch } from '../../controls/Switch.tsx';
import { clamp } from '../../phases/common/numbers.ts';
import { formatCount } from '../../phases/common/text.ts';
import { CopyMenu } from '../common/CopyMenu.tsx';
import { Detail } from '../common/Detail.tsx';
import { MethodPicker, Refusal } from '../common/MethodPicker.tsx';
import { tablePosition as position } from '../common/positions.ts';
import { RuleList } from '../common/RuleList.tsx';
import type { TextTable } from '../common/table-text.ts';
import { type Rules, rulesOf, useAbout } from '../common/use-grammar.ts';
import { methodAmong, useVerdicts } from '../common/use-method.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { CellDetail, Legend } from './CellDetail.tsx';
import { Grid } from './Grid.tsx';
import {
  hasLongHeadings,
  ll1Table,
  lrTable,
  MOST_RULES_SPELT,
  rowsAPage,
  type Table,
  tableAsText,
} from './tables.ts';

/** The rows on show, counted from 0, out of `total`. Row `i` has the id `firstId + i`. */
interface Page {
  from: number;
  count: number;
  total: number;
  firstId: number;
}

function chooseCell(row: number, column: number): void {
  position.value = { ...position.value, row, column };
}

/** The page that has the chosen row. */
function pageOf({ symbols, terminalCount }: Rules, method: Method | undefined, states = 1): Page {
  const [firstId, total, columns] =
    method === 'll1'
      ? [terminalCount, symbols.length - 1 - terminalCount, terminalCount]
      : [0, states, symbols.length];
  const count = rowsAPage(columns);
  const index = clamp(position.value.row - firstId, 0, total - 1);
  return { from: index - (index % count), count, total, firstId };
}

function usePage(method: Method, { from, count }: Page, byNumber: boolean): Table | undefined {
  const ll1 = useAbout('grammarLl1Table', method === 'll1' ? undefined : null);
  const lr = useAbout('grammarStates', method === 'll1' ? null : { method, from, count });
  return useMemo(() => {
    if (method !== 'll1') return lr && lrTable(lr.grammar, lr.value);
    return (
      ll1 && ll1Table(ll1.grammar, { rows: ll1.value.rows.slice(from, from + count) }, byNumber)
    );
  }, [method, ll1, lr, from, count, byNumber]);
}

async function wholeTable(method: Method, byNumber: boolean): Promise<TextTable | undefined> {
  const rules = await ask('grammarRules');
  const grammar = rules && rulesOf(rules);
  if (!grammar) return undefined;
  if (method === 'll1') {
    const table = (await ask('grammarLl1Table'))?.value;
    return table ? tableAsText(ll1Table(grammar, table, byNumber)) : undefined;
  }
  const count = (await ask('grammarMethod', { method }))?.value?.states;
  const states = count && (await ask('grammarStates', { method, from: 0, count }))?.value;
  return states ? tableAsText(lrTable(grammar, states)) : undefined;
}

function Pager({ page: { from, count, total, firstId } }: { page: Page }): VNode {
  const end = Math.min(from + count, total);
  function turn(to: number): void {
    if (to >= 0 && to < total) chooseCell(firstId + to, -1);
  }
  // States are numbered from 0, and other rows are counted from 1.
  const [noun, base] = firstId === 0 ? ['States', 0] : ['Rows', 1];
  return (
    <span class="grammar-pager">
      <IconButton
        icon={ChevronLeft}
        label="Previous rows"
        aria-disabled={from === 0}
        onClick={() => turn(from - count)}
      />
      {noun} {formatCount(from + base)}–{formatCount(end - 1 + base)} of {formatCount(total)}
      <IconButton
        icon={ChevronRight}
        label="Next rows"
        aria-disabled={end === total}
        onClick={() => turn(end)}
      />
    </span>
  );
}

interface TableViewProps {
  method: Method;
  page: Page;
  byNumber: boolean;
}

function TableView({ method, page, byNumber }: TableViewProps): VNode {
  const table = usePage(method, page, byNumber);
  if (!table) return <Loading />;
  const { row, column } = position.value;
  const chosen = table.columns.includes(column)
    ? table.rows.find(({ id }) => id === row)
    : undefined;
  const rules = (chosen?.cells.get(column) ?? [])
    .filter(({ kind }) => kind === 'predict' || kind === 'reduce')
    .map(({ target }) => target);
  return (
    <>
      <div class="grammar-table">
        <Grid
          label={`${methodNames[method]} table`}
          table={table}
          row={row}
          column={column}
          upright={table.byNumber && hasLongHeadings(table)}
          onChoose={chooseCell}
        />
        {table.byNumber && <RuleList grammar={table.grammar} origin="Table" marked={rules} />}
      </div>
      <Detail label="Chosen cell">
        {chosen ? (
          <CellDetail method={method} table={table} row={chosen} column={column} />
        ) : (
          <Legend method={method} />
        )}
      </Detail>
    </>
  );
}

function Tables({ grammar }: { grammar: Rules }): VNode {
  const verdicts = useVerdicts();
  const method = methodAmong(methods, verdicts, ['ll1', 'slr1', 'lalr1']);
  const verdict = method && verdicts[method];
  const page = pageOf(grammar, method, verdict?.states);
  const { cells } = position.value;
  const byNumber = cells === '' ? grammar.rules.length > MOST_RULES_SPELT : cells === 'numbers';

  function body(): VNode {
    if (!method || !verdict) return <Loading />;
    if (verdict.fits === null) return <Refusal method={method} verdict={verdict} />;
    return <TableView key={method} method={method} page={page} byNumber={byNumber} />;
  }

  return (
    <>
      <div class="toolbar">
        <MethodPicker offered={methods} verdicts={verdicts} method={method} />
        {page.total > page.count && <Pager page={page} />}
        <span class="spacer" />
        {method === 'll1' && (
          <Switch
            label="Rule numbers"
            checked={byNumber}
            onChange={(isOn) => {
              position.value = { ...position.value, cells: isOn ? 'numbers' : 'rules' };
            }}
          />
        )}
        {method && verdict?.fits !== null && (
          <CopyMenu fileEnding={`-${method}`} table={() => wholeTable(method, byNumber)} />
        )}
      </div>
      {body()}
    </>
  );
}

export function TablePanel(): VNode {
  return <WithGrammar what="its tables">{(grammar) => <Tables grammar={grammar} />}</WithGrammar>;
}
