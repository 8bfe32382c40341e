import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Grammar } from '../../../wasm_runtime/compiler/results.ts';
import { ListingFrame } from '../../listings/ListingFrame.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { lineAt, rangeInRow } from '../common/row-text.ts';
import { Rule } from './Rule.tsx';

function ruleText({ rules, symbols }: Grammar, rule: number): string {
  const { left, right } = rules[rule];
  return `${symbols[left]} → ${right.map((symbol) => symbols[symbol]).join(' ') || 'ε'}\n`;
}

/** Every rule, those of one nonterminal together. `current` is marked and kept in view. */
export function GrammarView({ grammar, current }: { grammar: Grammar; current: number }): VNode {
  const list = useRef<HTMLOListElement>(null);
  const order = useMemo(() => {
    const first = grammar.rules.map(({ left }) =>
      grammar.rules.findIndex((rule) => rule.left === left),
    );
    return [...grammar.rules.keys()].sort((a, b) => first[a] - first[b]);
  }, [grammar]);
  // Preact skips the elements that it has drawn before, so a step redraws two rules.
  const items = useMemo(
    () =>
      order.map((rule, index) => {
        const continued = grammar.rules[order[index - 1]]?.left === grammar.rules[rule].left;
        return (
          <li key={rule}>
            <Rule grammar={grammar} rule={rule} continued={continued} />
          </li>
        );
      }),
    [order],
  );

  function scrollTo(index: number): Element | undefined {
    const item = list.current?.children[index];
    if (!list.current || !(item instanceof HTMLElement)) return undefined;
    const { scrollTop, clientHeight } = list.current;
    const isInView =
      item.offsetTop >= scrollTop && item.offsetTop + item.offsetHeight <= scrollTop + clientHeight;
    if (!isInView) list.current.scrollTop = item.offsetTop - clientHeight / 3;
    return item;
  }
  useLayoutEffect(() => void scrollTo(order.indexOf(current)), [current, order]);

  function reveal(start: number, length: number, text: string): Range | undefined {
    const { line, lineStart } = lineAt(text, start);
    const item = scrollTo(line);
    if (!item) return undefined;
    const whole = new Range();
    whole.selectNodeContents(item);
    const wanted = text.slice(start, start + length);
    return rangeInRow(item, text.slice(lineStart, start), wanted) ?? whole;
  }

  const marked = (
    <li key={current} aria-current="true">
      <Rule grammar={grammar} rule={current} />
    </li>
  );

  return (
    <div class="parser-rules">
      <WithListingTools>
        <div class="parser-heading">
          Grammar
          <ListingTools />
        </div>
        <ListingFrame
          name="the rules"
          fileEnding="-rules.txt"
          version={grammar}
          text={() => order.map((rule) => ruleText(grammar, rule)).join('')}
          reveal={reveal}
        >
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it. */}
          <ol ref={list} class="parser-grammar" aria-label="Grammar" tabIndex={0}>
            {items.map((item, index) => (order[index] === current ? marked : item))}
          </ol>
        </ListingFrame>
      </WithListingTools>
    </div>
  );
}
