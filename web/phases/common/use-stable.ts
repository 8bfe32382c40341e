import { useCallback, useRef } from 'preact/hooks';

/** A function that never changes, and calls the `action` of the latest render. */
export function useStable<Arguments extends unknown[]>(
  action: (...args: Arguments) => void,
): (...args: Arguments) => void {
  const latest = useRef(action);
  latest.current = action;
  return useCallback((...args) => latest.current(...args), []);
}
