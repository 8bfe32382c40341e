import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { isCurrent } from '../../compiler/query.ts';
import { highlight } from '../../state/highlight.ts';
import { innermost, type SpanColumns } from './spans.ts';

/**
 * For a panel that shows one routine at a time. Calls `choose` when a cursor elsewhere moves into a
 * routine, and gives the routine under a hover elsewhere, or -1.
 */
export function useFollowedRoutine(
  panel: string,
  answer: { revision: number },
  routines: SpanColumns,
  choose: (routine: number) => void,
): number {
  const now = highlight.value;
  const current = isCurrent(answer);
  const pointed = useMemo(
    () => (now && now.origin !== panel && current ? innermost(routines, now.span) : -1),
    [now, routines, current],
  );
  // A cursor that was there before must not undo a choice made since, or one made by a link.
  const followed = useRef(now);
  useLayoutEffect(() => {
    if (now?.kind !== 'cursor' || now === followed.current || !current) return;
    followed.current = now;
    if (pointed >= 0) choose(pointed);
  }, [now, current]);
  return now?.kind === 'hover' ? pointed : -1;
}

/** The routine that the user is pointing into, or -1. */
export function routineAtHighlight(routines: SpanColumns): number {
  const span = highlight.peek()?.span;
  return span ? innermost(routines, span) : -1;
}
