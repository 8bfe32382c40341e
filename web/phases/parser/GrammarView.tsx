import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Grammar } from '../../../wasm_runtime/compiler/results.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { Rule } from './Rule.tsx';

/** Every rule, those of one nonterminal together. `current` is marked and kept in view. */
export function GrammarView({ grammar, current }: { grammar: Grammar; current: number }): VNode {
  const order = useMemo(() => {
    const first = grammar.rules.map(({ left }) =>
      grammar.rules.findIndex((rule) => rule.left === left),
    );
    return [...grammar.rules.keys()].sort((a, b) => first[a] - first[b]);
  }, [grammar]);
  const reveal = useMemo(() => ({ row: order.indexOf(current) }), [current]);

  function row(index: number): Row {
    const rule = order[index];
    const continued =
      rule !== current && grammar.rules[order[index - 1]]?.left === grammar.rules[rule].left;
    return {
      content: <Rule grammar={grammar} rule={rule} continued={continued} />,
      mark: rule === current ? 'whole' : undefined,
    };
  }

  return (
    <div class="parser-rules">
      <p class="parser-heading">Grammar</p>
      <RowList
        role="listbox"
        label="Grammar"
        class="parser-grammar"
        count={order.length}
        row={row}
        reveal={reveal}
      />
    </div>
  );
}
