import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Answer } from '../../compiler/query.ts';
import { Cell } from '../common/Cell.tsx';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct, pickSpans } from '../common/spans.ts';
import { label } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';

/** `shown` holds the token of each row. */
export function TokenTable({
  answer,
  shown,
}: {
  answer: Answer<'tokens'>;
  shown: Int32Array;
}): VNode {
  const tokens = answer.value;
  const spans = useMemo(() => pickSpans(tokens, shown), [tokens, shown]);
  const { match, ...link } = useLink('Tokens', answer, spans, (target) =>
    matchConstruct(spans, target),
  );

  function row(index: number): Row {
    const token = shown[index];
    const kind = answer.language.tokenKinds[tokens.kind[token]];
    const text = answer.source.slice(tokens.start[token], tokens.end[token]);
    const content = (
      <>
        <Cell class="tokens-kind">{kind.name}</Cell>
        <Cell class={`token-${kind.class}`}>{label(text, 200)}</Cell>
        <Cell class="muted">{`${tokens.line[token]}:${tokens.column[token]}`}</Cell>
      </>
    );
    return { content, mark: match.mark(index) };
  }

  return (
    <RowList
      role="grid"
      label="Tokens in source order"
      class="tokens"
      columns={['Kind', 'Text', 'Position']}
      count={shown.length}
      row={row}
      {...link}
    />
  );
}
