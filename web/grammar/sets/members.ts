/** What the table of sets holds: in the end, or after some rounds of working out one set. */
import type { Fact, GrammarSets, SetName } from '../../../wasm_runtime/workbench/grammar.ts';
import { nonterminalsOf, withEndLast } from '../common/symbols.ts';
import type { TextTable } from '../common/table-text.ts';
import type { Rules } from '../common/use-grammar.ts';

/** Each set is worked out from those before it. */
export const SET_NAMES: SetName[] = ['nullable', 'first', 'follow'];
export const SET_TITLES: Record<SetName, string> = {
  nullable: 'Nullable',
  first: 'FIRST',
  follow: 'FOLLOW',
};

/** Stands for ε in FIRST, and for "yes" under Nullable. */
export const EMPTY = -1;

export type Member = Pick<Fact, 'set' | 'symbol' | 'terminal'>;

/** For each set on show, the members of each symbol. */
export type Columns = Map<SetName, number[][]>;

export function keyOf({ set, symbol, terminal }: Member): string {
  return `${set} ${symbol} ${terminal}`;
}

export function finalColumns({ nullable, first, follow }: GrammarSets): Columns {
  const empty = nullable.map((isNullable) => (isNullable ? [EMPTY] : []));
  return new Map([
    ['nullable', empty],
    ['first', first.map((terminals, symbol) => [...terminals, ...empty[symbol]])],
    ['follow', follow.map(withEndLast)],
  ]);
}

/** The finished sets that `set` rests on, and as much of it as `facts` give. */
export function columnsSoFar(sets: GrammarSets, set: SetName, facts: Fact[]): Columns {
  const members = sets.nullable.map((): number[] => []);
  for (const { symbol, terminal } of facts) members[symbol].push(terminal);
  const finished = [...finalColumns(sets)].slice(0, SET_NAMES.indexOf(set));
  return new Map([...finished, [set, members]]);
}

export function memberText({ symbols }: Rules, set: SetName, terminal: number): string {
  if (terminal !== EMPTY) return symbols[terminal];
  return set === 'nullable' ? 'yes' : 'ε';
}

export function setsAsText(grammar: Rules, columns: Columns): TextTable {
  const rows = nonterminalsOf(grammar).map((symbol) => [
    grammar.symbols[symbol],
    ...[...columns].map(([set, members]) =>
      members[symbol].map((terminal) => memberText(grammar, set, terminal)).join(' '),
    ),
  ]);
  const heading = ['Nonterminal', ...[...columns.keys()].map((set) => SET_TITLES[set])];
  return [heading, ...rows].map((cells) => cells.map((text) => (text ? [text] : [])));
}
