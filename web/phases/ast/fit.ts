/**
 * Chooses the folds that let a tree fit its drawing at a size that can be read. The way down to one
 * node, the anchor, is always open. Then nodes are opened for as long as the drawing still fits:
 * first those under the anchor, and among equals the shallowest.
 */
import type { Folding } from '../common/use-folding.ts';

/** A tree that needs more than this just to reach the anchor is left whole, to be panned. */
const MOST_NODES = 120;

export function foldsToFit(
  folding: Folding,
  root: number,
  anchor: number,
  fits: (nodes: number[]) => boolean,
): Set<number> {
  const { shape } = folding;
  const canOpen = (node: number): boolean => shape.childCount[node] > 0 && !folding.isFolded(node);
  const way = [...shape.ancestors(anchor).filter((node) => node >= root), anchor].filter(canOpen);
  let shown = [root, ...way.flatMap((node) => shape.children(node))].sort((a, b) => a - b);
  const folds = new Set<number>();
  if (shown.length > MOST_NODES) return folds;

  const isFar = (node: number): number => Number(!shape.encloses(anchor, node));
  const waiting = shown.filter((node) => canOpen(node) && !way.includes(node));
  while (waiting.length > 0) {
    waiting.sort((a, b) => isFar(b) - isFar(a) || shape.depth[b] - shape.depth[a] || b - a);
    const node = waiting.pop() as number;
    const children = shape.children(node);
    const grown = [...shown, ...children].sort((a, b) => a - b);
    if (grown.length <= MOST_NODES && fits(grown)) {
      shown = grown;
      waiting.push(...children.filter(canOpen));
    } else {
      folds.add(node);
    }
  }
  return folds;
}
