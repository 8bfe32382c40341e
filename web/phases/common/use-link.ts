import { computed, untracked } from '@preact/signals';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import { isCurrent } from '../../compiler/query.ts';
import {
  endHover,
  type Highlight,
  highlight,
  revealInSource,
  setHighlight,
} from '../../state/highlight.ts';
import { type Match, noMatch, type SpanColumns, spanAt } from './spans.ts';

/** A request to bring a row into view. A passing one, from a hover, must not unfold anything. */
export interface Reveal {
  row: number;
  last?: number;
  passing?: boolean;
}

/** Both directions of the link between a panel's rows and the construct that the user points at. */
export interface Link {
  match: Match;
  /** A new object each time that the panel should scroll. */
  reveal: Reveal | undefined;
  /** -1 ends the hover. */
  onHover(row: number): void;
  onSelect(row: number): void;
  /** Goes to the source, and takes the focus along. */
  onOpen(row: number): void;
}

/** The row behind each span that a panel has pointed at, since rows may share a span. */
const pointedRows = new WeakMap<Span, { spans: SpanColumns; row: number }>();

/** The highlight stands still while an answer is out of date, which saves drawing it once more. */
function useHighlightFor(answer: { revision: number }): Highlight | undefined {
  return useMemo(() => {
    let shown: Highlight | undefined;
    return computed(() => {
      if (isCurrent(answer)) shown = highlight.value;
      return shown;
    });
  }, [answer.revision]).value;
}

/**
 * `find` gives the rows for a span; `own` is the row that the span came from, if it came from
 * here. It is called again when the highlight or `spans` changes.
 */
export function useLink(
  origin: string,
  answer: { revision: number },
  spans: SpanColumns,
  find: (target: Span, own: number | undefined) => Match,
): Link {
  const now = useHighlightFor(answer);
  // An edit alone is no reason to redraw: the panel's next answer will do that.
  const current = untracked(() => isCurrent(answer));
  const last = useRef<{ match: Match; reveal?: Reveal; seen?: Highlight }>({ match: noMatch });

  const { match, reveal } = useMemo(() => {
    // Offsets into the new text mean nothing to an old answer.
    if (!current) return last.current;
    const pointed = now && pointedRows.get(now.span);
    const found = now
      ? find(now.span, pointed?.spans === spans ? pointed.row : undefined)
      : noMatch;
    const { seen, reveal: before } = last.current;
    const leftThisPanel =
      seen?.origin === origin && seen.kind === 'hover' && now?.kind === 'cursor';
    const stays = seen && (now?.origin === origin || (leftThisPanel && knownCursors.has(now)));
    if (now?.kind === 'cursor') knownCursors.add(now);
    const next = stays
      ? before
      : { row: found.row, last: found.last, passing: now?.kind === 'hover' };
    last.current = { match: found, reveal: next, seen: now };
    return last.current;
  }, [now, spans, current, answer.revision]);

  useEffect(() => () => endOwnHover(origin), [origin]);

  function point(row: number, kind: Highlight['kind']): void {
    const span = isCurrent(answer) ? spanAt(spans, row) : null;
    if (!span) {
      endOwnHover(origin);
      return;
    }
    const shown = highlight.peek();
    const pointed = shown?.kind === 'hover' ? pointedRows.get(shown.span) : undefined;
    if (kind === 'hover' && pointed?.spans === spans && pointed.row === row) return;
    pointedRows.set(span, { spans, row });
    setHighlight({ span, origin, kind });
  }

  return {
    match,
    reveal,
    onHover: (row) => point(row, 'hover'),
    onSelect: (row) => point(row, 'cursor'),
    onOpen(row) {
      const span = isCurrent(answer) && spanAt(spans, row);
      if (span) revealInSource(span, { focus: true });
    },
  };
}

/** When a hover ends, the old cursor shows again; that is no reason to scroll away. */
const knownCursors = new WeakSet<Highlight>();

export function endOwnHover(origin: string): void {
  if (highlight.peek()?.origin === origin) endHover();
}
