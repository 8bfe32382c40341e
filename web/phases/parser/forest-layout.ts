import { type Box, characterWidth } from '../drawing/geometry.ts';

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
  private readonly widths: Int32Array;
  private readonly width: number;

  /** A parent comes after its children. `lengths` are those of the labels. */
  constructor(
    private readonly parent: Int32Array,
    lengths: Int32Array,
  ) {
    const count = parent.length;
    this.widths = new Int32Array(count);
    const firstChild = new Int32Array(count).fill(-1);
    const lastChild = new Int32Array(count);
    this.level = new Int32Array(count);
    for (let entry = 0; entry < count; entry++) {
      this.widths[entry] = lengths[entry] * characterWidth + 14;
      const up = parent[entry];
      if (up < 0) continue;
      if (firstChild[up] < 0) firstChild[up] = entry;
      lastChild[up] = entry;
      this.level[up] = Math.max(this.level[up], this.level[entry] + 1);
    }

    // A chain of only children stands upright, in a column as wide as its widest node.
    const column = this.widths.slice();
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
    this.width = right;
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
    const { width, level } = this;
    let highest = 0;
    for (let entry = 0; entry < built; entry++) highest = Math.max(highest, level[entry]);
    return { x: 0, y: -highest * levelHeight, width, height: highest * levelHeight + nodeHeight };
  }

  /** The entries that may lie in `view`, or whose branches to the first `built` may, in order. */
  entriesIn(view: Box, built: number): number[] {
    const { parent, middle, level, widths } = this;
    const right = view.x + view.width;
    const highest = (nodeHeight - view.y) / levelHeight;
    const lowest = -(view.y + view.height) / levelHeight;
    const found: number[] = [];
    for (let entry = 0; entry < parent.length; entry++) {
      const up = parent[entry] >= 0 && parent[entry] < built ? parent[entry] : entry;
      if (level[entry] > highest || level[up] < lowest) continue;
      const half = widths[entry] / 2;
      if (middle[entry] + half < view.x && middle[up] < view.x) continue;
      if (middle[entry] - half <= right || middle[up] <= right) found.push(entry);
    }
    return found;
  }
}
