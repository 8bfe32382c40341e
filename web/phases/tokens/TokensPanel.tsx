import { ListFilter, WholeWord } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useQuery } from '../../compiler/query.ts';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { panelState } from '../../state/panels.ts';
import { countOf, formatCount } from '../common/text.ts';
import { filterTokens } from './filter.ts';
import { TokenTable } from './TokenTable.tsx';
import './tokens.css';

const state = panelState('Tokens', { filter: '' });

export function TokensPanel(): VNode {
  const answer = useQuery('tokens');
  const { filter } = state.value;
  const shown = useMemo(
    () => answer && filterTokens(answer.value, answer.source, answer.language.tokenKinds, filter),
    [answer, filter],
  );
  if (!answer || !shown) return <Loading />;
  const total = answer.value.kind.length;
  if (total === 0) {
    return (
      <EmptyState icon={WholeWord} title="No tokens yet">
        The lexer cuts what you type into words, numbers and signs.
      </EmptyState>
    );
  }
  return (
    <WithListingTools>
      <div class="toolbar">
        <input
          class="field tokens-filter"
          type="search"
          aria-label="Filter tokens"
          placeholder="Filter"
          spellcheck={false}
          autocapitalize="off"
          value={filter}
          onInput={(event) => {
            state.value = { filter: event.currentTarget.value };
          }}
        />
        <span class="spacer" />
        <span class={filter ? 'muted' : 'toolbar-note'} role={filter ? 'status' : undefined}>
          {shown.length < total && `${formatCount(shown.length)} of `}
          {countOf(total, 'token')}
        </span>
        <ListingTools />
      </div>
      {shown.length > 0 ? (
        <TokenTable answer={answer} shown={shown} />
      ) : (
        <EmptyState icon={ListFilter} title="No token matches">
          Try part of a kind or of the text, or a class such as “keyword”.
        </EmptyState>
      )}
    </WithListingTools>
  );
}
