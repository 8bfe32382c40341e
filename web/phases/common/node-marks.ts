/**
 * Marks on the nodes of a tree that is built afresh at every edit. A mark is kept as a stretch of
 * the source, which the edits move, and is on whichever node of its kind stands there now. So a
 * fold stays on its `while` when a statement is typed above it, and goes when the loop is deleted.
 */
import { type ChangeDesc, MapMode } from '@codemirror/state';
import { editsBetween, type Version } from '../../state/edits.ts';
import type { SpanColumns } from './spans.ts';
import type { TreeShape } from './tree-shape.ts';

/** A tree whose spans are those of one version of the source. */
export interface PlacedTree {
  shape: TreeShape;
  spans: SpanColumns;
  kindOf(node: number): string;
  version: Version;
}

interface Mark {
  start: number;
  end: number;
  kind: string;
  depth: number;
}

function markOn({ shape, spans, kindOf }: PlacedTree, node: number): Mark {
  const depth = shape.depth[node];
  return { start: spans.start[node], end: spans.end[node], kind: kindOf(node), depth };
}

/** Nothing, if the edit took both ends of the mark's text. */
function moved(mark: Mark, edit: ChangeDesc): Mark[] {
  // What is built in has no place in the source.
  if (mark.start < 0 || mark.end > edit.length) return [mark];
  const isGone =
    edit.mapPos(mark.start, 1, MapMode.TrackAfter) === null &&
    edit.mapPos(mark.end, -1, MapMode.TrackBefore) === null;
  if (isGone) return [];
  return [{ ...mark, start: edit.mapPos(mark.start, 1), end: edit.mapPos(mark.end, -1) }];
}

/** For each mark its node, or -1. Typing at one end of a node moves that end, so the other will do. */
function nodesOf(marks: Mark[], tree: PlacedTree): number[] {
  const { shape, spans } = tree;
  const starting = new Map(marks.map(({ start }) => [start, [] as number[]]));
  const ending = new Map(marks.map(({ end }) => [end, [] as number[]]));
  for (let node = 0; node < shape.parent.length; node++) {
    starting.get(spans.start[node])?.push(node);
    ending.get(spans.end[node])?.push(node);
  }
  return marks.map(({ start, end, kind, depth }) => {
    const near = [...(starting.get(start) ?? []), ...(ending.get(end) ?? [])].filter(
      (node) => tree.kindOf(node) === kind,
    );
    const exact = near.filter((node) => spans.start[node] === start && spans.end[node] === end);
    const isAsDeep = (node: number): boolean => shape.depth[node] === depth;
    return exact.find(isAsDeep) ?? exact[0] ?? near.find(isAsDeep) ?? -1;
  });
}

export class NodeMarks {
  #marks: Mark[] = [];
  #version: Version | undefined;

  set(tree: PlacedTree, nodes: number[]): void {
    this.#marks = nodes.map((node) => markOn(tree, node));
    this.#version = nodes.length > 0 ? tree.version : undefined;
  }

  get isUnset(): boolean {
    return this.#version === undefined;
  }

  clear(): void {
    this.#marks = [];
    this.#version = undefined;
  }

  /** The marked nodes. A mark with no node is kept: its text may be broken only for a moment. */
  find(tree: PlacedTree): number[] {
    if (!this.#version) return [];
    for (const edit of editsBetween(this.#version, tree.version)) {
      this.#marks = this.#marks.flatMap((mark) => moved(mark, edit));
    }
    this.#version = tree.version;
    const nodes = nodesOf(this.#marks, tree);
    this.#marks = this.#marks.map((mark, at) => (nodes[at] < 0 ? mark : markOn(tree, nodes[at])));
    return nodes.filter((node) => node >= 0);
  }
}
