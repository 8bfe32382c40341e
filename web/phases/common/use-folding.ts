import { effect } from '@preact/signals';
import { useMemo, useReducer } from 'preact/hooks';
import { documentsOpened } from '../../state/document.ts';
import { NodeMarks, type PlacedTree } from './node-marks.ts';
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

/** Marks that outlive their panel, and end when another document opens. */
export function documentMarks(): NodeMarks {
  const marks = new NodeMarks();
  effect(() => {
    void documentsOpened.value;
    marks.clear();
  });
  return marks;
}

export function useFolding(tree: PlacedTree, folds: NodeMarks): Folding {
  const [changes, redraw] = useReducer((count: number, _: unknown) => count + 1, 0);
  return useMemo(() => {
    const { shape } = tree;
    const folded = new Set(folds.find(tree));
    const nodes = shape.unfolded(folded);
    const foldOnly = (chosen: number[]): void => redraw(folds.set(tree, chosen));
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
  }, [tree, changes]);
}
