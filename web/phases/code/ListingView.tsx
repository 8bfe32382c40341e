import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Listing } from '../../../wasm_runtime/compiler/results.ts';
import { Lines } from '../common/lines.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct } from '../common/spans.ts';
import { useLink } from '../common/use-link.ts';
import { CodeLine, longestLine } from './CodeLine.tsx';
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

/** An edit leaves most lines as they were, and those are not compared again. */
function NumberedLine(props: { number: string; text: string; syntax: Syntax }): VNode {
  const { number, text, syntax } = props;
  return useMemo(
    () => (
      <>
        <span class="listing-number" aria-hidden="true" data-number={number} />
        <CodeLine text={text} syntax={syntax} />
      </>
    ),
    [number, text, syntax],
  );
}

/** Generated text, coloured, with each line linked to the source that it came from. */
export function ListingView(props: ListingViewProps): VNode {
  const { panel, label, fileEnding, answer, listing, syntax } = props;
  const lines = useMemo(() => new Lines(listing.text), [listing]);
  const { match, ...link } = useLink(panel, answer, listing, (target) =>
    matchConstruct(listing, target),
  );
  const digits = Math.max(2, String(lines.count).length);

  const row = (index: number): Row => ({
    mark: match.mark(index),
    content: (
      <NumberedLine
        number={String(index + 1).padStart(digits)}
        text={lines.at(index)}
        syntax={syntax}
      />
    ),
  });

  return (
    <RowList
      role="listbox"
      label={label}
      class="listing"
      count={lines.count}
      width={digits + Math.min(lines.width, longestLine) + 5}
      row={row}
      text={{ name: 'the code', fileEnding, version: listing, lines: () => lines.all() }}
      {...link}
    />
  );
}
