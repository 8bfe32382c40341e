import type { VNode } from 'preact';
import type { Grammar } from '../../../wasm_runtime/compiler/results.ts';
import { isTerminal } from './trace.ts';

interface RuleProps {
  grammar: Grammar;
  rule: number;
  /** For an item: how many symbols have been seen. */
  dot?: number;
  /** Shows it as one more choice under the rule before. */
  continued?: boolean;
  /** The index of a symbol on the right to draw attention to. */
  marked?: number;
}

export function Rule({ grammar, rule, dot, continued, marked }: RuleProps): VNode {
  const { left, right } = grammar.rules[rule];
  const name = grammar.symbols[left];
  const marker = <span class="rule-dot"> •</span>;
  return (
    <code class="rule">
      {continued ? '\u00a0' : <span class="nonterminal">{name}</span>}
      <span class="muted">{continued ? ' |' : ' →'}</span>
      {right.map((symbol, index) => (
        <>
          {dot === index && marker}{' '}
          <span
            class={`${isTerminal(grammar, symbol) ? 'terminal' : 'nonterminal'} ${index === marked ? 'rule-marked' : ''}`}
          >
            {grammar.symbols[symbol]}
          </span>
        </>
      ))}
      {dot === right.length && marker}
      {dot === undefined && right.length === 0 && <span class="muted"> ε</span>}
    </code>
  );
}
