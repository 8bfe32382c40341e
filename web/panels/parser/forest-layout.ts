import type { Box } from '../drawing/geometry.ts';

export const nodeHeight = 20;
const levelHeight = 34;
const gap = 8;

/**
 * Where each entry of a parse is drawn. Tokens stand in a row, and a node stands one level above
 * its highest child. The finished tree is laid out, so no node moves while the forest grows.
 */
export class ForestLayout {
  private readonly middle: Float64Array;
  private readonly level: Int32Array;

  /** A parent comes after its children. */
  constructor(
    parent: Int32Array,
    private readonly widths: Int32Array,
  ) {
    const count = parent.length;
    const firstChild = new Int32Array(count).fill(-1);
    const lastChild = new Int32Array(count);
    this.level = new Int32Array(count);
    for (let entry = 0; entry < count; entry++) {
      const up = parent[entry];
      if (up < 0) continue;
      if (firstChild[up] < 0) firstChild[up] = entry;
      lastChild[up] = entry;
      this.level[up] = Math.max(this.level[up], this.level[entry] + 1);
    }

    // A chain of only children stands upright, in a column as wide as its widest node.
    const column = widths.slice();
    for (let entry = count - 1; entry >= 0; entry--) {
      const up = parent[entry];
      if (up >= 0 && firstChild[up] === lastChild[up])
        column[entry] = Math.max(column[entry], column[up]);
    }

    // Each subtree keeps to a band of its own, so nodes of one level never meet.
    this.middle = new Float64Array(count);
    const bandStart = new Float64Array(count);
    let right = 0;
    for (let entry = 0; entry < count; entry++) {
      const first = firstChild[entry];
      const half = column[entry] / 2;
      bandStart[entry] = first < 0 ? right + gap : bandStart[first];
      const overChildren = first < 0 ? 0 : (this.middle[first] + this.middle[lastChild[entry]]) / 2;
      this.middle[entry] = Math.max(overChildren, bandStart[entry] + half);
      right = Math.max(right, this.middle[entry] + half);
    }
  }

  boxOf(entry: number): Box {
    const width = this.widths[entry];
    return {
      x: this.middle[entry] - width / 2,
      y: -this.level[entry] * levelHeight,
      width,
      height: nodeHeight,
    };
  }

  /** All of the row of tokens, and as much above it as the first `built` entries reach. */
  bounds(built: number): Box {
    let width = 0;
    let highest = 0;
    for (let entry = 0; entry < this.level.length; entry++) {
      width = Math.max(width, this.middle[entry] + this.widths[entry] / 2);
      if (entry < built) highest = Math.max(highest, this.level[entry]);
    }
    return { x: 0, y: -highest * levelHeight, width, height: highest * levelHeight + nodeHeight };
  }

  /** Whether any of an entry, or of the branch to `parent` if that is not -1, may lie in `view`. */
  touches(view: Box, entry: number, parent: number): boolean {
    const other = parent < 0 ? entry : parent;
    const half = this.widths[entry] / 2;
    return (
      Math.max(this.middle[entry] + half, this.middle[other]) >= view.x &&
      Math.min(this.middle[entry] - half, this.middle[other]) <= view.x + view.width &&
      nodeHeight - this.level[entry] * levelHeight >= view.y &&
      -this.level[other] * levelHeight <= view.y + view.height
    );
  }
}
