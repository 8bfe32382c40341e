/** An automaton as `glassbox automaton` prints it. docs/command-line.md has both forms. */

import { columnsOf, targetsOf } from '../../wasm_runtime/workbench/automata.ts';
import type { Automaton } from '../../wasm_runtime/workbench/patterns.ts';
import { printableLines, table } from '../messages/text.ts';

/** A wider table would not fit a terminal, so it is printed with a row for each edge. */
const MOST_COLUMNS = 12;

export interface Printable {
  automaton: Automaton;
  /** What its states accept. */
  names: string[];
  /** For each state, the states of the form before that it stands for. */
  origins?: { heading: string; sets: number[][] };
}

export function braced(states: number[]): string {
  return `{${states.join(',')}}`;
}

export function automatonAsJson({ automaton, names, origins }: Printable): object {
  const states = automaton.states.map(({ accepts, edges }, state) => ({
    accepts: names[accepts],
    edges: edges.map(({ ranges, to, label }) => ({ ranges, to, label })),
    standsFor: origins?.sets[state],
  }));
  return { start: 0, states };
}

export function transitionTable({ automaton, names, origins }: Printable): string {
  const columns = columnsOf(automaton);
  const isGrid = columns.length <= MOST_COLUMNS;
  const rows = automaton.states.flatMap(({ accepts, edges }, state) => {
    const start = [`${state === 0 ? '>' : ' '}${state}`, names[accepts] ?? ''];
    const end = origins ? [braced(origins.sets[state])] : [];
    if (isGrid) {
      const cells = columns.map((column) => targetsOf(automaton, state, column).join(',') || '-');
      return [[...start, ...cells, ...end]];
    }
    const [first = ['-', ''], ...others] = edges.map(({ to, label }) => [String(to), label]);
    return [[...start, ...first, ...end], ...others.map((cells) => ['', '', ...cells])];
  });
  const middle = isGrid ? columns.map(({ label }) => label) : ['to', 'on'];
  const headings = ['state', 'accepts', ...middle, ...(origins ? [origins.heading] : [])];
  return printableLines(table([headings, ...rows]));
}
