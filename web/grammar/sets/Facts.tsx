import type { VNode } from 'preact';
import type { Fact } from '../../../wasm_runtime/workbench/grammar.ts';
import { Message } from '../../controls/Message.tsx';
import { formatCount } from '../../phases/common/text.ts';
import { LinkedRule } from '../common/Symbols.tsx';
import type { Rules } from '../common/use-grammar.ts';
import { keyOf, type Member, SET_TITLES } from './members.ts';

const MOST_FACTS = 200;

/** "`id` ∈ FIRST(`T`)" */
function Claim({ grammar, member }: { grammar: Rules; member: Member }): VNode {
  const name = <span class="nonterminal">{grammar.symbols[member.symbol]}</span>;
  if (member.set === 'nullable') return <code>{name} ⇒* ε</code>;
  return (
    <code>
      <span class="terminal">{grammar.symbols[member.terminal]}</span> ∈ {SET_TITLES[member.set]}(
      {name})
    </code>
  );
}

/** Members of sets, each with the rule that put it there. */
export function Facts({ grammar, facts }: { grammar: Rules; facts: Fact[] }): VNode {
  return (
    <ol class="grammar-facts">
      {facts.slice(0, MOST_FACTS).map((fact) => (
        <li key={keyOf(fact)}>
          <Claim grammar={grammar} member={fact} />
          <div>
            {fact.rule > 0 && (
              <LinkedRule grammar={grammar} rule={fact.rule} marked={fact.position} />
            )}
            <p class="muted">
              <Message text={fact.text} />
            </p>
          </div>
        </li>
      ))}
      {facts.length > MOST_FACTS && <li>and {formatCount(facts.length - MOST_FACTS)} more</li>}
    </ol>
  );
}
