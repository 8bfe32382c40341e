/** The parsing tables, as the rows and cells that are drawn and copied. */
import type { Ll1Table, LrState } from '../../../wasm_runtime/workbench/grammar.ts';
import { nonterminalsOf, ruleText, terminalsOf } from '../common/symbols.ts';
import type { TextTable } from '../common/table-text.ts';
import type { Rules } from '../common/use-grammar.ts';

export type Action = Omit<LrState['actions'][number], 'kind'> & {
  kind: LrState['actions'][number]['kind'] | 'predict';
};

export interface TableRow {
  /** The nonterminal or the state. */
  id: number;
  heading: string;
  /** By symbol. Two actions in a cell are a conflict. */
  cells: Map<number, Action[]>;
  /** The actions that precedence removed. */
  overruled: Action[];
}

export interface Table {
  grammar: Rules;
  rowsAre: 'Nonterminal' | 'State';
  /** Symbols. */
  columns: number[];
  rows: TableRow[];
  /** Whether a prediction is shown as its rule's number. */
  byNumber: boolean;
}

/** Past this many rules, a table that spells them out is too wide to read. */
export const MOST_RULES_SPELT = 24;
/** More cells than this cannot be redrawn between two keystrokes. */
const CELLS_A_PAGE = 4000;

export function rowsAPage(columnCount: number): number {
  return Math.max(10, 10 * Math.floor(CELLS_A_PAGE / columnCount / 10));
}

/** Whether the columns' names are, on average, much wider than a cell such as `s12`. */
export function hasLongHeadings({ grammar, columns }: Table): boolean {
  const characters = columns.reduce((sum, symbol) => sum + grammar.symbols[symbol].length, 0);
  return characters > Math.max(60, 5 * columns.length);
}

function bySymbol(actions: Action[]): Map<number, Action[]> {
  const cells = new Map<number, Action[]>();
  for (const action of actions)
    cells.set(action.symbol, [...(cells.get(action.symbol) ?? []), action]);
  return cells;
}

export function ll1Table(grammar: Rules, { rows }: Ll1Table, byNumber: boolean): Table {
  const predictions = ({ terminal, rules }: Ll1Table['rows'][number]['cells'][number]): Action[] =>
    rules.map((target) => ({ symbol: terminal, kind: 'predict', target }));
  return {
    grammar,
    rowsAre: 'Nonterminal',
    columns: terminalsOf(grammar),
    byNumber,
    rows: rows.map(({ symbol, cells }) => ({
      id: symbol,
      heading: grammar.symbols[symbol],
      cells: bySymbol(cells.flatMap(predictions)),
      overruled: [],
    })),
  };
}

export function lrTable(grammar: Rules, states: LrState[]): Table {
  return {
    grammar,
    rowsAre: 'State',
    columns: [...terminalsOf(grammar), ...nonterminalsOf(grammar)],
    byNumber: true,
    rows: states.map(({ number, actions, overruled }) => ({
      id: number,
      heading: String(number),
      cells: bySymbol(actions),
      overruled,
    })),
  };
}

/** As the Dragon Book abbreviates it. */
export function actionText({ grammar, byNumber }: Table, { kind, target }: Action): string {
  if (kind === 'predict') return byNumber ? String(target) : ruleText(grammar, target);
  return { shift: `s${target}`, reduce: `r${target}`, goto: `${target}`, accept: 'acc' }[kind];
}

export function tableAsText(table: Table): TextTable {
  const { grammar, rowsAre, columns, rows } = table;
  const cellsOf = ({ heading, cells }: TableRow): string[][] => [
    [heading],
    ...columns.map((symbol) => cells.get(symbol)?.map((action) => actionText(table, action)) ?? []),
  ];
  return [[[rowsAre], ...columns.map((symbol) => [grammar.symbols[symbol]])], ...rows.map(cellsOf)];
}
