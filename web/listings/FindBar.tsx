import { ChevronDown, ChevronUp, X } from 'lucide-preact';
import type { JSX, RefObject } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { IconButton } from '../controls/Button.tsx';
import type { Listing } from './ListingFrame.tsx';
import { occurrences } from './ranges.ts';

interface FindBarProps {
  listing: Listing;
  field: RefObject<HTMLInputElement | null>;
  onClose(): void;
}

/** Searches the whole text of a listing, of which the browser's own search sees only a screenful. */
export function FindBar({ listing, field, onClose }: FindBarProps): JSX.Element {
  const [wanted, setWanted] = useState('');
  const [turns, setTurns] = useState(0);
  const text = useMemo(listing.text, [listing.version]);
  const found = useMemo(() => occurrences(text, wanted), [text, wanted]);
  const current = ((turns % found.length) + found.length) % found.length;

  useLayoutEffect(() => field.current?.focus(), []);

  useEffect(() => {
    if (found.length === 0) return;
    // A row that has only now been scrolled to or unfolded is drawn some frames later.
    let frame = 0;
    function show(tries: number): void {
      const range = listing.reveal(found[current], wanted.length, text);
      if (range) CSS.highlights?.set('found', new Highlight(range));
      else if (tries > 0) frame = requestAnimationFrame(() => show(tries - 1));
    }
    show(3);
    return () => {
      cancelAnimationFrame(frame);
      CSS.highlights?.delete('found');
      listing.conceal?.();
    };
  }, [found, turns, listing.layout]);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') onClose();
    else if (event.key === 'Enter') setTurns(turns + (event.shiftKey ? -1 : 1));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div class="find-bar">
      <input
        ref={field}
        class="field"
        type="search"
        aria-label={`Find in ${listing.name}`}
        placeholder="Find"
        spellcheck={false}
        autocapitalize="off"
        value={wanted}
        onInput={({ currentTarget }) => {
          setWanted(currentTarget.value);
          setTurns(0);
        }}
        onKeyDown={onKeyDown}
      />
      <span class="find-count" aria-live="polite">
        {wanted && (found.length > 0 ? `${current + 1} of ${found.length}` : 'No match')}
      </span>
      <IconButton icon={ChevronUp} label="Previous match" onClick={() => setTurns(turns - 1)} />
      <IconButton icon={ChevronDown} label="Next match" onClick={() => setTurns(turns + 1)} />
      <IconButton icon={X} label="Close the search" onClick={onClose} />
    </div>
  );
}
