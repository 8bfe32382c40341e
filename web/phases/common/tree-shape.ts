/** What it takes to walk a tree whose nodes are numbered in pre-order. Roots have the parent -1. */
export class TreeShape {
  readonly depth: Int32Array;
  /** The first node that is neither this one nor a descendant. */
  readonly after: Int32Array;
  /** A node's place among its siblings, from 0. */
  readonly place: Int32Array;
  readonly childCount: Int32Array;
  readonly rootCount: number = 0;

  constructor(readonly parent: Int32Array) {
    const count = parent.length;
    this.depth = new Int32Array(count);
    this.after = new Int32Array(count);
    this.place = new Int32Array(count);
    this.childCount = new Int32Array(count);
    for (let node = 0; node < count; node++) {
      const up = parent[node];
      this.depth[node] = up < 0 ? 0 : this.depth[up] + 1;
      this.place[node] = up < 0 ? this.rootCount++ : this.childCount[up]++;
    }
    for (let node = count - 1; node >= 0; node--) {
      const up = parent[node];
      this.after[node] ||= node + 1;
      if (up >= 0) this.after[up] ||= this.after[node];
    }
  }

  siblingCount(node: number): number {
    return this.parent[node] < 0 ? this.rootCount : this.childCount[this.parent[node]];
  }

  encloses(ancestor: number, node: number): boolean {
    return ancestor <= node && node < this.after[ancestor];
  }

  /** From the root down to the node's parent. */
  ancestors(node: number): number[] {
    const found: number[] = [];
    for (let up = this.parent[node]; up >= 0; up = this.parent[up]) found.push(up);
    return found.reverse();
  }

  /** A name for the node that outlives most edits, as its number does not: "0.2.1". */
  pathOf(node: number): string {
    return [...this.ancestors(node), node].map((step) => this.place[step]).join('.');
  }

  /** The nodes at those of the paths that lead to one. */
  nodesAt(paths: string[]): number[] {
    const known = new Map<number, number[]>();
    const childAt = (node: number, place: number): number | undefined => {
      const children = known.get(node) ?? this.children(node);
      known.set(node, children);
      return children[place];
    };
    return paths.flatMap((path) => {
      let node: number | undefined = -1;
      for (const step of path.split('.')) {
        node = childAt(node, Number(step));
        if (node === undefined) return [];
      }
      return [node];
    });
  }

  /** Those of -1 are the roots. */
  children(node: number): number[] {
    const end = node < 0 ? this.parent.length : this.after[node];
    const found: number[] = [];
    for (let child = node + 1; child < end; child = this.after[child]) found.push(child);
    return found;
  }

  /** The nodes in view when those in `folded` hide their descendants, in order. */
  unfolded(folded: { has(node: number): boolean }): Int32Array {
    const nodes = new Int32Array(this.parent.length);
    let count = 0;
    for (let node = 0; node < nodes.length; node = folded.has(node) ? this.after[node] : node + 1) {
      nodes[count++] = node;
    }
    return nodes.subarray(0, count);
  }
}

/** The index of the last of `sorted` that is at most `value`, or -1. */
export function lastAtMost(sorted: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
