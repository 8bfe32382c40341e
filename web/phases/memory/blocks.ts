/** What laying out any value takes, and the simplest blocks: a cell and a gap. */

import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import type { Cell, Datum, Gap } from '../../../wasm_runtime/debug/memory/picture.ts';
import { formatCount, label } from '../common/text.ts';
import { textWidth } from '../drawing/geometry.ts';
import { type Scene, smallWidth } from './scene.ts';

export const CELL_HEIGHT = 22;
const NARROWEST_CELL = 28;
export const LABEL_HEIGHT = 13;
const DOT_ROOM = 12;

/** Something measured but not yet placed. */
export interface Block {
  width: number;
  height: number;
  /** How far below its top the middle of its first cell is. */
  middle: number;
  /** It may be given more than its own width. */
  draw(x: number, y: number, width?: number): void;
}

export interface Context {
  scene: Scene;
  /** How the value is spoken of: "a[3]". */
  name: string;
  /** What to add to that: its type, or whose it is. */
  detail: string;
  declaration?: Span;
  maxWidth: number;
  isLocal: boolean;
  /** It is in a union's member that is not live. */
  isFaded?: boolean;
  /** Lays out a part of the value, whatever its kind. */
  blockOf(datum: Datum, context: Context): Block;
}

export function cellsOf(datum: Datum): Cell[] {
  if (datum.kind === 'cell') return [datum];
  const parts = datum.kind === 'row' ? datum.elements : datum.fields;
  return parts.flatMap((part) => (part.kind === 'gap' ? [] : cellsOf(part.datum)));
}

function hintOf({ pointer }: Cell, isRoomy: boolean): string {
  return isRoomy ? label(pointer?.hint ?? '', 12) : '';
}

export function widthOfCell(cell: Cell, isRoomy: boolean): number {
  const hint = hintOf(cell, isRoomy);
  const extra = (cell.pointer ? DOT_ROOM : 0) + (hint ? smallWidth(hint) + 6 : 0);
  return Math.ceil(Math.max(NARROWEST_CELL, textWidth(cell.text) + 10 + extra));
}

export function cellBlock(cell: Cell, context: Context): Block {
  const { scene, declaration, isLocal, isFaded } = context;
  const { text, pointer, changed, use } = cell;
  const ownWidth = widthOfCell(cell, scene.isRoomy);
  function draw(x: number, y: number, width = ownWidth): void {
    const box = { x, y, width, height: CELL_HEIGHT };
    const middle = y + CELL_HEIGHT / 2;
    const look = `${changed ? 'drawing-strong' : ''} ${isFaded ? 'memory-muted' : ''}`;
    const isGhost = text === '' || isFaded;
    scene.box(
      box,
      `drawing-box ${changed ? 'memory-changed' : ''} ${isGhost ? 'drawing-ghost' : ''}`,
    );
    if (use) {
      scene.box(
        { x: x + 1.5, y: y + 1.5, width: width - 3, height: CELL_HEIGHT - 3 },
        'memory-used',
      );
    }
    if (pointer) {
      scene.text(x + 5, middle, text, look);
      scene.text(x + 11 + textWidth(text), middle, hintOf(cell, scene.isRoomy), 'drawing-small');
      scene.origins.push({ at: { x: x + width - 8, y: middle }, pointer, isLocal });
    } else {
      scene.text(x + width / 2, middle, text, `drawing-centred ${look}`);
    }
    if (cell.id) scene.anchors.set(cell.id, { box });
    scene.items.push({
      box,
      label: spoken(cell, context),
      declaration,
      isActive: changed || !!use,
    });
  }
  return { width: ownWidth, height: CELL_HEIGHT, middle: CELL_HEIGHT / 2, draw };
}

/** "a[3] = 7, at 1048, int, changed". */
function spoken({ text, pointer, address, changed, use }: Cell, context: Context): string {
  const { name, detail, isFaded } = context;
  return [
    text === '' ? `${name}, not in scope` : `${name} = ${text}`,
    pointer?.hint && `points at ${pointer.hint}`,
    address !== undefined && `at ${address}`,
    detail,
    isFaded && 'not live',
    changed && 'changed',
    use && `${use === 'read' ? 'read' : 'written'} next`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** `what` is a plural: "elements of a". It is written out if the gap has a line to itself. */
export function gapBlock({ count, opens }: Gap, scene: Scene, what: string, shown = ''): Block {
  const text = `${formatCount(count)} more ${shown}`.trim();
  const ownWidth = smallWidth(text) + 14;
  function draw(x: number, y: number, width = ownWidth): void {
    const box = { x, y, width, height: CELL_HEIGHT };
    scene.box(box, 'drawing-box drawing-ghost drawing-inner');
    scene.text(x + width / 2, y + CELL_HEIGHT / 2, text, 'drawing-centred drawing-small');
    scene.items.push({ box, label: `${formatCount(count)} more ${what}: show some`, opens });
  }
  return { width: ownWidth, height: CELL_HEIGHT, middle: CELL_HEIGHT / 2, draw };
}

export function within(context: Context, selector: string): Context {
  return { ...context, name: context.name + selector };
}

/** Breaks `items` into lines no wider than `maxWidth`. */
export function wrap<T extends { width: number }>(
  items: T[],
  maxWidth: number,
  spacing = 0,
): T[][] {
  const lines: T[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    if (used + item.width > maxWidth) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(item);
    used += item.width + spacing;
  }
  return lines;
}
