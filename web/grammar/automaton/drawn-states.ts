/** LR states, as the boxes and arrows of a drawing. */
import type { LrState } from '../../../wasm_runtime/workbench/grammar.ts';
import type { DrawnEdge, DrawnState } from '../../phases/automaton/AutomatonDrawing.tsx';
import { label } from '../../phases/common/text.ts';
import { ruleText, withEndLast } from '../common/symbols.ts';
import type { Rules } from '../common/use-grammar.ts';

const MOST_ITEMS = 10;
const LONGEST_RULE = 44;
const LONGEST_LOOKAHEADS = 22;

function itemText(grammar: Rules, { rule, dot, lookaheads }: LrState['items'][number]): string {
  const whole = ruleText(grammar, rule, dot);
  // A long item loses its start rather than its dot.
  const excess = whole.indexOf('•') - (LONGEST_RULE - 12);
  const isCut = whole.length > LONGEST_RULE && excess > 0;
  const text = label(isCut ? `…${whole.slice(excess)}` : whole, LONGEST_RULE);
  if (!lookaheads?.length) return text;
  const names = withEndLast(lookaheads).map((terminal) => grammar.symbols[terminal]);
  return `${text}  [${label(names.join(' '), LONGEST_LOOKAHEADS)}]`;
}

function linesOf(grammar: Rules, { items }: LrState, closures: boolean): string[] {
  const wanted = items.filter(({ kernel }) => kernel || closures);
  const shown = wanted.length > MOST_ITEMS ? wanted.slice(0, MOST_ITEMS - 1) : wanted;
  const lines = shown.map((item) => itemText(grammar, item));
  return shown === wanted ? lines : [...lines, `… ${wanted.length - shown.length} more`];
}

/** A state is folded if some of its edges lead to states that are not among `states`. */
export function drawStates(
  grammar: Rules,
  states: LrState[],
  closures: boolean,
): { states: DrawnState[]; edges: DrawnEdge[] } {
  const numbers = new Set(states.map(({ number }) => number));
  return {
    states: states.map((state) => ({
      id: state.number,
      title: `State ${state.number}${state.conflicts.length > 0 ? ': conflict' : ''}`,
      lines: linesOf(grammar, state, closures),
      ...(state.edges.some(({ target }) => !numbers.has(target)) && { folded: true }),
      ...(state.conflicts.length > 0 && { look: 'alarm' }),
    })),
    edges: states.flatMap(({ number, edges }) =>
      edges
        .filter(({ target }) => numbers.has(target))
        .map(({ symbol, target }) => ({
          from: number,
          to: target,
          label: label(grammar.symbols[symbol], 20),
        })),
    ),
  };
}
