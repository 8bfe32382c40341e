import './listings.css';
import { Check, Copy, Download, Search } from 'lucide-preact';
import { type ComponentChildren, createPortal, type JSX } from 'preact';
import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from '../controls/Button.tsx';
import { MODIFIER } from '../controls/keys.ts';
import { fileName } from '../state/document.ts';
import { download } from '../state/download.ts';
import { alertUser } from '../state/notices.ts';
import { FindBar } from './FindBar.tsx';
import { ToolsPlace } from './ListingTools.tsx';
import { useSelectAll } from './use-select-all.ts';

export interface Listing {
  /** Finishes the names of the buttons: "Copy …". */
  name: string;
  /** The end of a downloaded file's name: "-tokens.tsv". Left out if the panel has its own button. */
  fileEnding?: string;
  /** Changes whenever the text does. */
  version: unknown;
  /** Changes when the same text is drawn in other places, as on unfolding. */
  layout?: unknown;
  /** All of it, whether or not it is in view. */
  text(): string;
  /** Scrolls to a stretch of the text, and gives its place on the page once it has one. */
  reveal(start: number, length: number, text: string): Range | undefined;
  /** Takes back any mark that `reveal` made. */
  conceal?(): void;
}

const COPIED_MS = 1500;

function CopyButton({ listing, onRefused }: { listing: Listing; onRefused(): void }): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(setCopied, COPIED_MS, false) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);

  // Nothing is awaited before the write, or Safari would refuse it.
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(listing.text());
      setCopied(true);
    } catch {
      onRefused();
      alertUser(`The browser refused the clipboard. The text is selected: press ${MODIFIER}+C.`);
    }
  }

  return (
    <>
      <IconButton icon={isCopied ? Check : Copy} label={`Copy ${listing.name}`} onClick={copy} />
      <span class="visually-hidden" aria-live="polite">
        {isCopied && 'Copied'}
      </span>
    </>
  );
}

/** Lets the text that `children` show be searched, selected, copied and downloaded whole. */
export function ListingFrame(props: Listing & { children: ComponentChildren }): JSX.Element {
  const { children, ...listing } = props;
  const { name, fileEnding } = listing;
  const frame = useRef<HTMLDivElement>(null);
  const holder = useRef<HTMLPreElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [isFinding, setFinding] = useState(false);
  const [isSelected, select] = useSelectAll(holder, listing.version);
  const selectAll = (): void => select(listing.text());
  const place = useContext(ToolsPlace);

  function find(): void {
    setFinding(true);
    field.current?.focus();
    field.current?.select();
  }

  function stopFinding(): void {
    setFinding(false);
    frame.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  // A pane's main listing also takes the keys that are pressed on its toolbar or its background.
  useLayoutEffect(() => {
    const scope = place ? frame.current?.closest('section') : frame.current;
    function onKeyDown(event: KeyboardEvent): void {
      const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
      if (!isCommand || event.defaultPrevented) return;
      const isInField = (event.target as Element).matches('input, textarea');
      if (event.key === 'f') find();
      else if (event.key === 'a' && !isInField) selectAll();
      else return;
      event.preventDefault();
    }
    scope?.addEventListener('keydown', onKeyDown);
    return () => scope?.removeEventListener('keydown', onKeyDown);
  });

  const tools = (
    <>
      <IconButton icon={Search} label={`Search ${name}`} onClick={find} />
      <CopyButton listing={listing} onRefused={selectAll} />
      {fileEnding && (
        <IconButton
          icon={Download}
          label={`Download ${name}`}
          onClick={() => download(fileName(fileEnding), listing.text())}
        />
      )}
    </>
  );

  return (
    <div
      ref={frame}
      class={place ? 'listing-frame' : 'listing-frame with-floating'}
      data-selected={isSelected || undefined}
    >
      {children}
      {isFinding && <FindBar listing={listing} field={field} onClose={stopFinding} />}
      {place?.value && createPortal(tools, place.value)}
      {!place && <div class="listing-tools floating">{tools}</div>}
      <pre ref={holder} class="listing-selection" aria-hidden="true" />
    </div>
  );
}
