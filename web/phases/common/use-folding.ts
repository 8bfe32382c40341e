import { useMemo, useState } from 'preact/hooks';
import { lastAtMost, type TreeShape } from './tree-shape.ts';

/** Which nodes of a tree hide their descendants, and the rows that are left. */
export interface Folding {
  shape: TreeShape;
  /** The node in each row. */
  nodes: Int32Array;
  /** The row of a node or, if it is hidden, of the ancestor that hides it. */
  rowOf(node: number): number;
  isFolded(node: number): boolean;
  toggle(node: number): void;
  /** Unfolds whatever hides the node. */
  expose(node: number): void;
  foldOnly(nodes: number[]): void;
}

/** Folds are kept by path, so they stay put while the program is edited. */
export function useFolding(shape: TreeShape, initial: string[] = []): Folding {
  const [paths, setPaths] = useState(initial);
  return useMemo(() => {
    const folded = new Set(shape.nodesAt(paths));
    const nodes = shape.unfolded(folded);
    const foldOnly = (chosen: number[]): void => setPaths(chosen.map((node) => shape.pathOf(node)));
    const without = (gone: number[]): number[] => [...folded].filter((n) => !gone.includes(n));
    return {
      shape,
      nodes,
      foldOnly,
      rowOf: (node) => lastAtMost(nodes, node),
      isFolded: (node) => folded.has(node),
      toggle(node) {
        if (folded.has(node)) foldOnly(without([node]));
        else if (shape.childCount[node] > 0) foldOnly([...folded, node]);
      },
      expose(node) {
        const hiding = shape.ancestors(node).filter((ancestor) => folded.has(ancestor));
        if (hiding.length > 0) foldOnly(without(hiding));
      },
    };
  }, [shape, paths]);
}
