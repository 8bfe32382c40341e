import { useRef } from 'preact/hooks';

/**
 * The first of `size` consecutive numbers, from `start` up to `end`, that hold `inside`. The window
 * moves only when it must, so a drawing that is too large to show whole does not jump about.
 */
export function useWindow(start: number, end: number, size: number, inside: number): number {
  const first = useRef(start);
  if (inside < first.current || inside >= first.current + size) {
    first.current = inside - Math.floor(size / 2);
  }
  first.current = Math.max(start, Math.min(first.current, end - size));
  return first.current;
}
