/** The Memory drawing as shapes, in the order in which they are painted. Units are pixels at 12 px text. */

import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import type { Pointer } from '../../../wasm_runtime/debug/memory/picture.ts';
import { type Box, type Point, textWidth } from '../drawing/geometry.ts';

/** `look` is one or more classes of memory.css or drawing.css. */
export type Shape =
  | { kind: 'box'; box: Box; look: string; radius: number }
  | { kind: 'text'; at: Point; text: string; look: string }
  | { kind: 'path'; path: string; look: string };

/** Something that the keyboard and a screen reader can reach. */
export interface Item {
  box: Box;
  label: string;
  declaration?: Span;
  /** For a gap: what to ask for to see into it. */
  opens?: string;
  /** It has just changed or is about to be used, so it should be in view. */
  isActive?: boolean;
}

/** Where an arrow can end. */
export interface Anchor {
  box: Box;
  /** Where one that comes from the left ends. Without it, arrows come up from below. */
  left?: number;
}

export interface Origin {
  at: Point;
  pointer: Pointer;
  isLocal: boolean;
}

export class Scene {
  readonly shapes: Shape[] = [];
  readonly items: Item[] = [];
  readonly anchors = new Map<string, Anchor>();
  readonly origins: Origin[] = [];
  /** What arrows on the right must go around. */
  readonly obstacles: Box[] = [];

  /** `targets` are the ids of all that is pointed at. A roomy scene has more detail. */
  constructor(
    readonly targets: ReadonlySet<string>,
    readonly isRoomy: boolean,
  ) {}

  box(box: Box, look: string, radius = 0): void {
    this.shapes.push({ kind: 'box', box, look, radius });
  }

  /** `y` is the middle of the line. */
  text(x: number, y: number, text: string, look = ''): void {
    if (text) this.shapes.push({ kind: 'text', at: { x, y: y + 4 }, text, look });
  }

  path(path: string, look: string): void {
    this.shapes.push({ kind: 'path', path, look });
  }
}

/** Of text with the look `drawing-small`. */
export function smallWidth(text: string): number {
  return Math.ceil((textWidth(text) * 10) / 12);
}

export function widest(widths: number[]): number {
  return Math.max(0, ...widths);
}

export function total(lengths: number[]): number {
  return lengths.reduce((sum, length) => sum + length, 0);
}
