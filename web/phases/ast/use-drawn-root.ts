import { useLayoutEffect } from 'preact/hooks';
import type { PlacedTree } from '../common/node-marks.ts';
import { documentMarks } from '../common/use-folding.ts';
import { state } from './state.ts';

const mark = documentMarks();
let markedPath: string | undefined;

/** Keeps the drawing's root on its node through edits, which change the path that a link holds. */
export function useDrawnRoot(tree: PlacedTree): void {
  const { root } = state.value;
  useLayoutEffect(() => {
    const [found] = root === markedPath ? mark.find(tree) : [];
    if (found === undefined && (root !== markedPath || mark.isUnset)) {
      mark.set(tree, root === '0' ? [] : tree.shape.nodesAt([root]));
      markedPath = root;
      return;
    }
    markedPath = tree.shape.pathOf(found ?? 0);
    if (markedPath !== root) state.value = { ...state.value, root: markedPath };
  }, [tree, root]);
}
