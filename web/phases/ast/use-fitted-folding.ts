import { useMemo, useState } from 'preact/hooks';
import type { SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import { scale } from '../../state/settings.ts';
import { lastAtMost } from '../common/tree-shape.ts';
import type { Folding } from '../common/use-folding.ts';
import type { Size } from '../common/use-size.ts';
import { fitsReadably } from '../drawing/camera.ts';
import { foldsToFit } from './fit.ts';
import { layOutTree } from './layout.ts';
import { state } from './state.ts';

/** The user's folds, and as many more as the drawing needs to fit `room`. It opens around `start`. */
export function useFittedFolding(
  tree: SyntaxTree,
  folding: Folding,
  root: number,
  start: number,
  room: Size,
): Folding {
  const [wanted, setAnchor] = useState(start);
  const { whole } = state.value;
  return useMemo(() => {
    if (whole) return folding;
    const { shape } = folding;
    const anchor = shape.encloses(root, wanted) ? folding.nodes[folding.rowOf(wanted)] : root;
    const added = foldsToFit(folding, root, anchor, (nodes) =>
      fitsReadably(layOutTree(tree, nodes).bounds, room, scale.value),
    );
    const isFolded = (node: number): boolean => added.has(node) || folding.isFolded(node);
    const nodes = shape.unfolded({ has: isFolded });
    return {
      ...folding,
      nodes,
      isFolded,
      rowOf: (node) => lastAtMost(nodes, node),
      toggle(node) {
        if (isFolded(node)) setAnchor(node);
        if (!added.has(node)) folding.toggle(node);
      },
      expose(node) {
        if (shape.ancestors(node).some(isFolded)) setAnchor(node);
        folding.expose(node);
      },
    };
  }, [folding, root, wanted, whole, room, scale.value]);
}
