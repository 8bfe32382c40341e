import { useMemo, useReducer } from 'preact/hooks';
import type { ArrayElement, Variable } from '../../../wasm_runtime/debug/snapshot.ts';
import { type Paused, pending } from './session.ts';

const pageSize = 100;

/** Nothing while the element is on its way. */
export type ElementReader = (variable: Variable, index: number) => ArrayElement | undefined;

/** Reads arrays a page at a time, as their elements come into view. */
export function useElements(paused: Paused): ElementReader {
  const [, redraw] = useReducer((turn: number, _: unknown) => turn + 1, 0);
  const pages = useMemo(() => new Map<string, ArrayElement[]>(), [paused]);
  return ({ id, value }, index) => {
    if (value.kind === 'array' && index < value.elements.length) return value.elements[index];
    const from = index - (index % pageSize);
    const key = `${id} ${from}`;
    // During a move, the worker would answer about another step.
    if (!pages.has(key) && pending.value.length === 0) {
      pages.set(key, []);
      void paused.engine
        .call('elements', paused.frame, id, from, pageSize)
        .then((page) => redraw(pages.set(key, page)));
    }
    return pages.get(key)?.[index - from];
  };
}
