import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Language } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../compiler/query.ts';
import { Cell } from '../common/Cell.tsx';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct, pickSpans } from '../common/spans.ts';
import { label } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';

type TokenKind = Language['tokenKinds'][0];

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

  function factsOf(token: number): [kind: TokenKind, text: string, place: string] {
    return [
      answer.language.tokenKinds[tokens.kind[token]],
      answer.source.slice(tokens.start[token], tokens.end[token]),
      `${tokens.line[token]}:${tokens.column[token]}`,
    ];
  }

  function row(index: number): Row {
    const [kind, text, place] = factsOf(shown[index]);
    const shownText = label(text, 200);
    const content = (
      <>
        <Cell class="tokens-kind">{kind.name}</Cell>
        <Cell class={`token-${kind.class}`}>{shownText}</Cell>
        <Cell class="muted">{place}</Cell>
      </>
    );
    const look = `${kind.name} ${kind.class} ${place} ${shownText}`;
    return { content, mark: match.mark(index), look };
  }

  const lines = (): string[] =>
    Array.from(shown, factsOf).map(
      ([kind, text, place]) => `${kind.name}\t${label(text, Infinity)}\t${place}`,
    );

  return (
    <RowList
      role="grid"
      label="Tokens in source order"
      class="tokens"
      columns={['Kind', 'Text', 'Position']}
      count={shown.length}
      row={row}
      text={{ name: 'the tokens', fileEnding: '-tokens.txt', version: shown, lines }}
      {...link}
    />
  );
}
