import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useSize } from './use-size.ts';

/** Drawn beyond each edge, so that quick scrolling shows no gap. */
const SPARE_ROWS = 6;

export interface VirtualRows {
  drawn: number[];
  /** Scrolls, and draws the new rows at once rather than in the midst of the next frame. */
  scrollToPixel(top: number): void;
}

/**
 * The rows worth drawing, out of `count` of equal height that scroll in `scroller`. Libraries for
 * this measure every row whenever the count changes, which in a long file outlasts a keystroke.
 */
export function useVirtualRows(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  rowHeight: number,
): VirtualRows {
  const [topRow, setTopRow] = useState(0);
  const rowsInView = Math.ceil(useSize(scroller).height / rowHeight) + 1;
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const follow = (): void => setTopRow(Math.floor(element.scrollTop / rowHeight));
    follow();
    element.addEventListener('scroll', follow);
    return () => element.removeEventListener('scroll', follow);
  }, [scroller, rowHeight]);

  // A list that has just shrunk has yet to scroll back.
  const top = Math.max(0, Math.min(topRow, count - rowsInView));
  const first = Math.max(0, top - SPARE_ROWS);
  const end = Math.min(count, top + rowsInView + SPARE_ROWS);
  return {
    drawn: Array.from({ length: end - first }, (_, index) => first + index),
    scrollToPixel(pixel) {
      const element = scroller.current;
      if (!element) return;
      element.scrollTop = pixel;
      setTopRow(Math.floor(element.scrollTop / rowHeight));
    },
  };
}
