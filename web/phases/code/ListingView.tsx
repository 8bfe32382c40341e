import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Listing } from '../../../wasm_runtime/compiler/results.ts';
import { Lines } from '../common/lines.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct } from '../common/spans.ts';
import { useLink } from '../common/use-link.ts';
import { CodeLine } from './CodeLine.tsx';
import type { Syntax } from './syntax.ts';
import './listing.css';

interface ListingViewProps {
  panel: string;
  label: string;
  /** Left out if the panel has its own button to download the text. */
  fileEnding?: string;
  answer: { revision: number };
  listing: Listing;
  syntax: Syntax;
}

/** Generated text, coloured, with each line linked to the source that it came from. */
export function ListingView(props: ListingViewProps): VNode {
  const { panel, label, fileEnding, answer, listing, syntax } = props;
  const lines = useMemo(() => new Lines(listing.text), [listing]);
  const { match, ...link } = useLink(panel, answer, listing, (target) =>
    matchConstruct(listing, target),
  );
  const digits = Math.max(2, String(lines.count).length);

  function row(index: number): Row {
    const number = String(index + 1).padStart(digits);
    const text = lines.at(index);
    const content = (
      <>
        <span class="listing-number" aria-hidden="true" data-number={number} />
        <CodeLine text={text} syntax={syntax} />
      </>
    );
    return { content, mark: match.mark(index), look: `${number} ${text}` };
  }

  return (
    <RowList
      role="listbox"
      label={label}
      class="listing"
      count={lines.count}
      width={digits + lines.width + 5}
      row={row}
      text={{ name: 'the code', fileEnding, version: listing, lines: () => lines.all() }}
      {...link}
    />
  );
}
