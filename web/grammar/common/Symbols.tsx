import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import { isCurrent } from '../../compiler/query.ts';
import { endOwnHover } from '../../phases/common/use-link.ts';
import { Rule } from '../../phases/parser/Rule.tsx';
import { isTerminal } from '../../phases/parser/trace.ts';
import { setHighlight } from '../../state/highlight.ts';
import type { Rules } from './use-grammar.ts';

const ORIGIN = 'Grammar';

interface PointingProps {
  grammar: Rules;
  span: Span;
  children: ComponentChildren;
}

/** Marks a place in the editor for as long as the pointer is over it. */
function Pointing({ grammar, span: { start, end }, children }: PointingProps): VNode {
  useEffect(() => () => endOwnHover(ORIGIN), []);
  function point({ pointerType }: PointerEvent): void {
    if (pointerType === 'touch' || !isCurrent(grammar) || start >= end) return;
    setHighlight({ span: { start, end }, origin: ORIGIN, kind: 'hover' });
  }
  return (
    <span onPointerEnter={point} onPointerLeave={() => endOwnHover(ORIGIN)}>
      {children}
    </span>
  );
}

export function SymbolName({ grammar, symbol }: { grammar: Rules; symbol: number }): VNode {
  return (
    <Pointing grammar={grammar} span={grammar.places[symbol]}>
      <code class={isTerminal(grammar, symbol) ? 'terminal' : 'nonterminal'}>
        {grammar.symbols[symbol]}
      </code>
    </Pointing>
  );
}

/** A sentence or a stack: symbols with spaces between them. */
export function SymbolRun({ grammar, symbols }: { grammar: Rules; symbols: number[] }): VNode {
  return (
    <code>
      {symbols.map((symbol, index) => (
        <span key={index} class={isTerminal(grammar, symbol) ? 'terminal' : 'nonterminal'}>
          {index > 0 && ' '}
          {grammar.symbols[symbol]}
        </span>
      ))}
    </code>
  );
}

interface LinkedRuleProps {
  grammar: Rules;
  rule: number;
  dot?: number;
  marked?: number;
}

/** A rule that points at its alternative in the editor. */
export function LinkedRule(props: LinkedRuleProps): VNode {
  return (
    <Pointing grammar={props.grammar} span={props.grammar.rules[props.rule]}>
      <Rule {...props} />
    </Pointing>
  );
}
