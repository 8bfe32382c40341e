import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from './use-size.ts';

/** Drawn beyond each edge, so that quick scrolling shows no gap. */
const SPARE_ROWS = 6;

export interface VirtualRows {
  drawn: number[];
  /** Scrolls, and draws the new rows at once rather than in the midst of the next frame. */
  scrollToPixel(top: number): void;
  /** Whether these pixels were in view at the last scroll or resize. It forces no layout. */
  wasShowing(top: number, bottom: number): boolean;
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
  const { height } = useSize(scroller);
  const rowsInView = Math.ceil(height / rowHeight) + 1;
  const shown = useRef({ top: 0, bottom: 0 });

  function follow({ scrollTop, clientHeight }: HTMLElement): void {
    shown.current = { top: scrollTop, bottom: scrollTop + clientHeight };
    setTopRow(Math.floor(scrollTop / rowHeight));
  }

  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const onScroll = (): void => follow(element);
    onScroll();
    element.addEventListener('scroll', onScroll);
    return () => element.removeEventListener('scroll', onScroll);
  }, [scroller, rowHeight, height]);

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
      follow(element);
    },
    wasShowing: (from, to) => from >= shown.current.top && to <= shown.current.bottom,
  };
}
