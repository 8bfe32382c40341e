import type { VNode } from 'preact';
import type { LrMethod, LrState } from '../../../wasm_runtime/workbench/grammar.ts';
import { formatCount } from '../../phases/common/text.ts';
import { showCell } from '../common/positions.ts';
import { LinkedRule, SymbolName, SymbolRun } from '../common/Symbols.tsx';
import { withEndLast } from '../common/symbols.ts';
import type { Rules } from '../common/use-grammar.ts';

const MOST_SOURCES = 30;

interface StateDetailProps {
  grammar: Rules;
  method: LrMethod;
  state: LrState;
  onGo(state: number): void;
}

/** All of one state, which its box may have no room for, and the ways into it and out. */
export function StateDetail({ grammar, method, state, onGo }: StateDetailProps): VNode {
  const { number, items, edges, sources, conflicts } = state;
  const linkTo = (target: number): VNode => (
    <button type="button" class="link" aria-label={`State ${target}`} onClick={() => onGo(target)}>
      {target}
    </button>
  );
  return (
    <div class="grammar-state">
      <div>
        <h3 class="grammar-heading">State {number}</h3>
        <ul aria-label="Items">
          {items.map(({ rule, dot, kernel, lookaheads }) => (
            <li key={`${rule}.${dot}`} data-closure={!kernel || undefined}>
              <LinkedRule grammar={grammar} rule={rule} dot={dot} />
              {lookaheads && lookaheads.length > 0 && (
                <span class="muted">
                  {' with lookahead '}
                  <SymbolRun grammar={grammar} symbols={withEndLast(lookaheads)} />
                </span>
              )}
            </li>
          ))}
        </ul>
      </div>
      <div>
        {conflicts.length > 0 && <h3 class="grammar-heading grammar-fails">Conflicts on</h3>}
        <p class="grammar-ways">
          {conflicts.map((symbol) => (
            <button
              key={symbol}
              type="button"
              class="link code"
              title="Show the cell"
              onClick={() => showCell(method, number, symbol)}
            >
              {grammar.symbols[symbol]}
            </button>
          ))}
        </p>
        {edges.length > 0 && <h3 class="grammar-heading">Goes on</h3>}
        <p class="grammar-ways">
          {edges.map(({ symbol, target }) => (
            <span key={symbol}>
              <SymbolName grammar={grammar} symbol={symbol} /> to {linkTo(target)}
            </span>
          ))}
        </p>
        {sources.length > 0 && <h3 class="grammar-heading">Comes from</h3>}
        <p class="grammar-ways">
          {sources.slice(0, MOST_SOURCES).map(linkTo)}
          {sources.length > MOST_SOURCES &&
            `and ${formatCount(sources.length - MOST_SOURCES)} more`}
        </p>
      </div>
    </div>
  );
}
