/** Lays out the box that has a call's name and its wasm locals. */

import type { CallPicture } from '../../../wasm_runtime/debug/memory/picture.ts';
import { label } from '../common/text.ts';
import { type Box, textWidth } from '../drawing/geometry.ts';
import { type Block, CELL_HEIGHT, wrap } from './blocks.ts';
import { INSET, shortName } from './columns.ts';
import { type Scene, widest } from './scene.ts';

export const TITLE_HEIGHT = 21;
export const ROW_SPACING = 3;
const LINE_HEIGHT = CELL_HEIGHT + ROW_SPACING;

export interface Locals {
  call: CallPicture;
  isCurrent: boolean;
  /** One for each of `call.locals`. */
  blocks: Block[];
}

function namesOf({ locals }: CallPicture): string[] {
  return locals.map((entry) => (entry.kind === 'entry' ? shortName(entry.name) : ''));
}

/** Draws `box`, with the call's name and line in `heading`. */
function drawBox(scene: Scene, { call, isCurrent }: Locals, box: Box, heading: Box): void {
  const { routine, depth, line, declaration, isNew, frame } = call;
  const y = heading.y + heading.height / 2;
  scene.box(box, `memory-locals ${isCurrent ? 'memory-current' : ''}`, 8);
  scene.text(INSET, y, shortName(routine), `drawing-strong ${isCurrent ? 'memory-accent' : ''}`);
  if (line) scene.text(heading.width - INSET, y, `line ${line}`, 'drawing-small memory-right');
  const facts = [
    `Call ${depth}: ${label(routine, 60)}`,
    line && `at line ${line}`,
    frame ? `frame at ${frame.address}` : 'no frame',
    isNew && 'new',
  ];
  scene.items.push({ box: heading, label: facts.filter(Boolean).join(', '), declaration });
}

/** One below another, each cell at the right edge where its arrow can leave. Gives the height. */
export function drawLocalsDown(scene: Scene, locals: Locals, top: number, width: number): number {
  const { call, blocks } = locals;
  const height = TITLE_HEIGHT + blocks.length * LINE_HEIGHT + (blocks.length ? 2 : 0);
  const box = { x: 0, y: top, width, height };
  drawBox(scene, locals, box, { ...box, height: TITLE_HEIGHT });
  const cellWidth = widest(blocks.map((block) => block.width));
  for (const [index, name] of namesOf(call).entries()) {
    const y = top + TITLE_HEIGHT + index * LINE_HEIGHT;
    scene.text(INSET, y + CELL_HEIGHT / 2, name);
    blocks[index].draw(width - INSET - cellWidth, y, cellWidth);
  }
  return height;
}

/** Side by side, after a heading that ends at `indent`. Gives the height. */
export function drawLocalsAcross(
  scene: Scene,
  locals: Locals,
  top: number,
  width: number,
  indent: number,
): number {
  const parts = namesOf(locals.call).map((name, index) => {
    const block = locals.blocks[index];
    return { name, block, width: textWidth(name) + block.width + 2 * INSET };
  });
  const lines = wrap(parts, width - indent);
  const height = Math.max(1, lines.length) * LINE_HEIGHT + ROW_SPACING + 2;
  const heading = { x: 0, y: top + ROW_SPACING + 1, width: indent, height: CELL_HEIGHT };
  drawBox(scene, locals, { x: 0, y: top, width, height }, heading);
  for (const [index, line] of lines.entries()) {
    const y = heading.y + index * LINE_HEIGHT;
    let x = indent;
    for (const { name, block, width: taken } of line) {
      scene.text(x + INSET / 2, y + CELL_HEIGHT / 2, name);
      block.draw(x + textWidth(name) + INSET, y, block.width);
      scene.obstacles.push({ x, y, width: taken - INSET, height: CELL_HEIGHT });
      x += taken;
    }
  }
  return height;
}
