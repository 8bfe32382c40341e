import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Row, RowList } from '../../phases/common/RowList.tsx';
import { columnsOf, innermost, matchRow } from '../../phases/common/spans.ts';
import { useLink } from '../../phases/common/use-link.ts';
import { Rule } from '../../phases/parser/Rule.tsx';
import { ruleText } from './symbols.ts';
import type { Rules } from './use-grammar.ts';

interface RuleListProps {
  grammar: Rules;
  /** The panel that holds the list. */
  origin: string;
  /** Rules to mark, and to bring into view. */
  marked?: number[];
}

/** The written rules as plain BNF, with the numbers that tables know them by. */
export function RuleList({ grammar, origin, marked = [] }: RuleListProps): VNode {
  // Rule 0 is the added one, so row `i` has rule `i + 1`.
  const spans = useMemo(() => columnsOf(grammar.rules.slice(1)), [grammar]);
  const link = useLink(origin, grammar, spans, (target, own) =>
    matchRow(own ?? innermost(spans, target)),
  );
  const digits = String(spans.start.length).length;
  const width = useMemo(
    () =>
      grammar.rules.reduce((most, _, rule) => Math.max(most, ruleText(grammar, rule).length), 0),
    [grammar],
  );
  const firstMarked = useMemo(() => ({ row: marked[0] - 1 }), [marked[0]]);

  const numberOf = (index: number): string => `${String(index + 1).padStart(digits)}  `;
  const lines = (): string[] =>
    grammar.rules.slice(1).map((_, index) => numberOf(index) + ruleText(grammar, index + 1));
  const row = (index: number): Row => ({
    mark: marked.includes(index + 1) ? 'whole' : link.match.mark(index),
    content: (
      <>
        <span class="muted">{numberOf(index)}</span>
        <Rule grammar={grammar} rule={index + 1} />
      </>
    ),
  });

  return (
    <div class="grammar-rule-list">
      <h3 class="grammar-heading">Productions</h3>
      <RowList
        role="listbox"
        label="Productions"
        count={spans.start.length}
        row={row}
        text={{ name: 'the productions', fileEnding: '-productions.txt', version: grammar, lines }}
        width={width + digits + 6}
        reveal={marked.length > 0 ? firstMarked : link.reveal}
        onHover={link.onHover}
        onSelect={link.onSelect}
        onOpen={link.onOpen}
      />
    </div>
  );
}
