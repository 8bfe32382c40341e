import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';

type KeepRow = (index: number, inputs: unknown[] | undefined, draw: () => VNode) => VNode;

/**
 * `useMemo` for each row of a list; one without `inputs` is always drawn. An edit leaves most rows
 * as they were, and Preact skips an element that it is given a second time.
 */
export function useKeptRows(): KeepRow {
  const kept = useRef(new Map<number, { inputs: unknown[]; row: VNode }>());
  const before = kept.current;
  kept.current = new Map();
  return (index, inputs, draw) => {
    if (!inputs) return draw();
    const old = before.get(index);
    const isSame = old?.inputs.every((input, place) => input === inputs[place]);
    const row = old && isSame ? old.row : draw();
    kept.current.set(index, { inputs, row });
    return row;
  };
}
