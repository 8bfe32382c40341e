import type { HTMLAttributes, VNode } from 'preact';

import { innermost, matchRow, matchWithin } from '../common/spans.ts';
import { formatCount } from '../common/text.ts';
import type { Link } from '../common/use-link.ts';
import { useParserLink } from './link.ts';

import type { Parse } from './parse.ts';
import type { Moment } from './trace.ts';

const mostEntries = 40;
const mostTokens = 40;

function linked(link: Link, row: number): HTMLAttributes<HTMLLIElement> {
  return {
    onPointerMove: () => link.onHover(row),
    onPointerLeave: () => link.onHover(-1),
    onClick: () => link.onSelect(row),
  };
}

/** The stack, with its states, and the input that is left. */
export function StackStrip({ parse, moment }: { parse: Parse; moment: Moment }): VNode {
  const { entries, input } = parse.trace;
  const { stack, lookahead, next } = moment;
  const entryLink = useParserLink(parse, parse.places.entries, (spans, target) =>
    matchRow(innermost(spans, target)),
  );
  const inputLink = useParserLink(parse, parse.places.input, matchWithin);
  const handle = next?.action === 'reduce' ? parse.grammar.rules[next.detail].right.length : 0;
  const hidden = Math.max(0, stack.length - mostEntries);
  const ahead = input.symbol.length - lookahead;

  function drawEntry(entry: number, index: number): VNode {
    const state = entries.state[entry];
    const inHandle = hidden + index >= stack.length - handle;
    const pointed = entryLink.match.row;
    const holdsPointed =
      entries.start[entry] <= entries.start[pointed] && entries.end[pointed] <= entries.end[entry];
    return (
      <li
        key={entry}
        data-handle={inHandle || undefined}
        data-mark={(holdsPointed && pointed >= 0) || undefined}
        title={
          state < 0 ? 'Only a reduction can follow, so this entry needs no state' : `State ${state}`
        }
        {...linked(entryLink, entry)}
      >
        <span class={parse.lookOf(entry)}>{parse.textOf(entry)}</span>
        <span class="parser-state">{state < 0 ? 'r' : state}</span>
      </li>
    );
  }

  const drawToken = (token: number): VNode => (
    <li
      key={token}
      class={parse.lookOfToken(token)}
      aria-current={token === lookahead}
      title={
        input.inserted[token]
          ? 'Made up by error recovery'
          : token === lookahead
            ? 'The lookahead'
            : undefined
      }
      data-inserted={input.inserted[token] || undefined}
      data-mark={inputLink.match.mark(token)}
      {...linked(inputLink, token)}
    >
      {parse.textOfToken(token)}
    </li>
  );

  return (
    <div class="parser-strips">
      <span class="parser-heading">Input</span>
      <ol class="parser-input" aria-label="Remaining input">
        {Array.from({ length: Math.min(ahead, mostTokens) }, (_, index) =>
          drawToken(lookahead + index),
        )}
        {ahead > mostTokens && <li class="muted">… {formatCount(ahead - mostTokens)} more</li>}
      </ol>
      <span class="parser-heading">Stack</span>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div class="parser-stack" tabIndex={0}>
        <ol aria-label="Stack">
          <li>
            {hidden > 0 && <span class="muted">{formatCount(hidden)} more …</span>}
            {hidden === 0 && <span class="parser-state">0</span>}
          </li>
          {stack.slice(hidden).map(drawEntry)}
        </ol>
      </div>
    </div>
  );
}
