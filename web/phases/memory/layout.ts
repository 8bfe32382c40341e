/**
 * Lays out the whole picture. The memory is one column, with addresses rising downwards. Each call
 * is a band: its wasm locals on the left, and its part of the memory on the right.
 *
 * If no call can have anything to put on the right, the static area takes the whole width, and
 * each call is one line below it.
 */

import type {
  Datum,
  Entry,
  Gap,
  Picture,
  StringPicture,
} from '../../../wasm_runtime/debug/memory/picture.ts';
import { label } from '../common/text.ts';
import { type Box, textWidth } from '../drawing/geometry.ts';
import { arrayBlock } from './arrays.ts';
import { drawArrows } from './arrows.ts';
import { type Block, CELL_HEIGHT, type Context, cellBlock, cellsOf, gapBlock } from './blocks.ts';
import {
  type Columns,
  columnsOf,
  INSET,
  type List,
  localsOf,
  NARROWEST_SCALAR,
  shortName,
  storedOf,
} from './columns.ts';
import {
  drawLocalsAcross,
  drawLocalsDown,
  type Locals,
  ROW_SPACING,
  TITLE_HEIGHT,
} from './locals.ts';
import { recordBlock, unionBlock } from './records.ts';
import { Scene, smallWidth, total, widest } from './scene.ts';

const BAND_SPACING = 6;
const HEADING = 'drawing-small drawing-strong';
const HEADING_HEIGHT = 18;
/** Kept free on the right for arrows. */
const MARGIN = 24;
/** The height of a name that stands above its value. */
const NAME_HEIGHT = 17;
/** A narrower drawing leaves out what its pointers point at, in words, and its unions' bytes. */
const ROOMY_WIDTH = 480;

export interface Drawing {
  scene: Scene;
  bounds: Box;
  /** The band of the innermost call. */
  current: Box;
}

/** A value in the memory column, which starts `drop` below the top of its name's line. */
interface Placed extends Block {
  x: number;
  drop: number;
}

/** Rows wrap to keep within `width`. Only what cannot wrap makes the drawing wider. */
export function layOut(picture: Picture, width: number): Drawing {
  const first = new Layout(picture, width, width).draw();
  return first.bounds.width > width ? new Layout(picture, width, first.bounds.width).draw() : first;
}

function blockOf(datum: Datum, context: Context): Block {
  if (datum.kind === 'cell') return cellBlock(datum, context);
  if (datum.kind === 'row') return arrayBlock(datum, context);
  return datum.kind === 'union' ? unionBlock(datum, context) : recordBlock(datum, context);
}

class Layout {
  readonly #picture: Picture;
  readonly #scene: Scene;
  readonly #wrapWidth: number;
  readonly #width: number;
  readonly #x: Columns;
  #y = 0;

  constructor(picture: Picture, wrapWidth: number, width: number) {
    this.#picture = picture;
    this.#wrapWidth = wrapWidth;
    this.#width = width;
    const cells = [...localsOf(picture), ...storedOf(picture)].flatMap(({ datum }) =>
      cellsOf(datum),
    );
    const targets = new Set(cells.flatMap(({ pointer }) => pointer?.target ?? []));
    this.#scene = new Scene(targets, wrapWidth >= ROOMY_WIDTH);
    this.#x = columnsOf(picture, wrapWidth, this.#scene.isRoomy);
  }

  draw(): Drawing {
    const { statics, strings, calls, stackTop, isFlat } = this.#picture;
    const scene = this.#scene;
    const x = this.#x;
    const hasMemory = statics.length > 0;
    if (!isFlat) scene.text(INSET, 6, 'WASM LOCALS', HEADING);
    if (!isFlat || hasMemory) {
      scene.text(x.memory + INSET, 6, 'LINEAR MEMORY', HEADING);
      this.#y = HEADING_HEIGHT;
    }
    if (hasMemory) this.#y = this.#area('Static area', statics, 'static') + BAND_SPACING;
    if (strings.length > 0) this.#strings(strings);
    if (isFlat) {
      if (hasMemory) this.#y += BAND_SPACING;
      scene.text(INSET, this.#y + 6, 'WASM LOCALS', HEADING);
      scene.text(
        x.locals + INSET / 2,
        this.#y + 6,
        'no call needs a frame in memory',
        'drawing-small',
      );
      this.#y += HEADING_HEIGHT;
    }

    let current = { x: 0, y: 0, width: 0, height: 0 };
    for (const call of calls) {
      const y = this.#y;
      if (call.kind === 'call') {
        const blocks = call.locals.map((it) => this.#block(it, `a wasm local of ${call.routine}`));
        const locals = { call, blocks, isCurrent: call === calls.at(-1) };
        if (isFlat) this.#y += drawLocalsAcross(scene, locals, y, this.#width, x.locals);
        else this.#band(locals);
      } else {
        const what = `calls of ${label(call.of ?? '', 40)}`;
        gapBlock(call, scene, what, what).draw(0, y, this.#width);
        this.#y += CELL_HEIGHT;
      }
      current = { x: 0, y, width: x.locals, height: this.#y - y };
      this.#y += isFlat ? ROW_SPACING : BAND_SPACING;
    }
    if (stackTop !== undefined && !isFlat) {
      scene.text(x.memory + INSET, this.#y + 6, `${stackTop}`, 'memory-muted');
      scene.text(
        x.memory + 2 * INSET + textWidth(`${stackTop}`),
        this.#y + 6,
        '$stack_top: free from here',
        'drawing-small',
      );
      this.#y += 14;
    }
    const furthestLane = drawArrows(scene, { left: x.locals, right: x.memory });
    const edges = scene.obstacles.map((box) => box.x + box.width + INSET);
    const width = Math.ceil(widest([this.#width, furthestLane + INSET, ...edges]));
    return { scene, bounds: { x: 0, y: 0, width, height: this.#y }, current };
  }

  /** Without `left`, the x at which it starts in the memory column, it is a wasm local. */
  #block(entry: Entry | Gap, owner: string, left?: number): Block {
    if (entry.kind === 'gap') return gapBlock(entry, this.#scene, 'variables');
    const block = blockOf(entry.datum, {
      scene: this.#scene,
      name: label(entry.name, 60),
      detail: label(`${entry.type}, ${owner}`, 120),
      declaration: entry.declaration,
      maxWidth: this.#wrapWidth - (left ?? 0) - MARGIN,
      isLocal: left === undefined,
      blockOf,
    });
    return { ...block, width: Math.max(block.width, NARROWEST_SCALAR) };
  }

  /** A value goes beside its name, unless it is so wide that it does better below. */
  #place(entry: Entry | Gap, owner: string): Placed {
    const { value, memory } = this.#x;
    const beside = { ...this.#block(entry, owner, value), x: value, drop: 0 };
    if (entry.kind === 'gap' || entry.datum.kind === 'cell') return beside;
    const x = memory + INSET;
    const below = { ...this.#block(entry, owner, x), x, drop: NAME_HEIGHT };
    const fits = value + beside.width + MARGIN <= this.#wrapWidth;
    return fits && beside.height <= below.height + NAME_HEIGHT ? beside : below;
  }

  /** A titled box of the memory column that starts at the present height. */
  #memoryBox(title: string, contentHeight: number, look: string, id?: string): Box {
    const scene = this.#scene;
    const x = this.#x.memory;
    const height = TITLE_HEIGHT + (contentHeight > 0 ? contentHeight + 2 : 0);
    const box = { x, y: this.#y, width: this.#width - x, height };
    scene.box(box, `memory-area ${look}`, 4);
    scene.text(x + INSET, box.y + TITLE_HEIGHT / 2, title, 'drawing-strong');
    const heading = { ...box, width: textWidth(title) + 2 * INSET, height: TITLE_HEIGHT };
    scene.obstacles.push(heading);
    if (id) scene.anchors.set(id, { box: heading, left: x });
    return box;
  }

  /** Gives the height at which the area ends. */
  #area(title: string, list: List, owner: string, look = '', id?: string): number {
    const scene = this.#scene;
    const x = this.#x;
    const blocks = list.map((entry) => this.#place(entry, owner));
    const height = total(blocks.map((block) => block.drop + block.height + ROW_SPACING));
    const area = this.#memoryBox(title, height, look, id);
    let y = area.y + TITLE_HEIGHT;
    for (const [index, entry] of list.entries()) {
      const { draw, x: left, drop, width, height, middle } = blocks[index];
      draw(left, y + drop, width);
      scene.obstacles.push({
        x: left,
        y,
        width: Math.max(width, x.value - left),
        height: drop + height,
      });
      if (entry.kind === 'entry')
        this.#caption(entry, y + (drop ? drop / 2 : middle), drop ? 0 : width);
      y += drop + height + ROW_SPACING;
    }
    return area.y + area.height;
  }

  /** An entry's address, offset and name, on the line at `y`, where its value takes `width`. */
  #caption({ name, address, offset, datum }: Entry, y: number, width: number): void {
    const scene = this.#scene;
    const x = this.#x;
    const isIdle = datum.kind === 'cell' && datum.text === '';
    scene.text(x.memory + INSET, y, `${address}`, 'memory-muted');
    if (offset !== undefined) scene.text(x.offset, y, `+${offset}`, 'drawing-small');
    scene.text(x.value - INSET, y, shortName(name), `memory-right ${isIdle ? 'memory-muted' : ''}`);
    const box = { x: x.value, y: y - CELL_HEIGHT / 2, width, height: CELL_HEIGHT };
    if (datum.id) scene.anchors.set(datum.id, { box, left: x.memory });
  }

  /** Each is its length, and then its bytes. */
  #strings(strings: StringPicture[]): void {
    const scene = this.#scene;
    const x = this.#x;
    const area = this.#memoryBox('Strings', strings.length * (CELL_HEIGHT + ROW_SPACING), '');
    const lengthWidth = 14 + widest(strings.map(({ length }) => textWidth(`${length}`)));
    const room = Math.floor(
      (this.#wrapWidth - x.value - lengthWidth - 3 * MARGIN) / textWidth('x'),
    );
    for (const [index, { id, address, length, text }] of strings.entries()) {
      const y = area.y + TITLE_HEIGHT + index * (CELL_HEIGHT + ROW_SPACING);
      const line = y + CELL_HEIGHT / 2;
      const shown = label(text, Math.max(12, room));
      const box = {
        x: x.value,
        y,
        width: lengthWidth + textWidth(shown) + 10,
        height: CELL_HEIGHT,
      };
      scene.text(x.memory + INSET, line, `${address}`, 'memory-muted');
      scene.box(box, 'drawing-box');
      scene.box({ ...box, width: lengthWidth }, 'drawing-box drawing-inner');
      scene.text(x.value + lengthWidth / 2, line, `${length}`, 'drawing-centred memory-muted');
      scene.text(x.value + lengthWidth + 5, line, shown, 'token-string');
      scene.anchors.set(id, { box, left: x.memory });
      scene.obstacles.push(box);
      scene.items.push({
        box,
        label: `String ${label(text, 130)}, length ${length}, at ${address}`,
      });
    }
    this.#y += area.height + BAND_SPACING;
  }

  #band(locals: Locals): void {
    const { call, isCurrent } = locals;
    const { passed, frame, hasStatics } = call;
    const scene = this.#scene;
    const top = this.#y;
    const look = isCurrent ? 'memory-current' : '';
    const behind = scene.shapes.length;
    const localsBottom = top + drawLocalsDown(scene, locals, top, this.#x.locals);
    if (passed.length > 0) {
      this.#y = this.#area('From the caller', passed, `for ${call.routine}`) + ROW_SPACING;
    }
    if (frame) {
      const owner = `in the frame of ${call.routine}`;
      this.#y = this.#area(`Frame at ${frame.address}`, frame.entries, owner, look, call.id);
    } else if (passed.length === 0) {
      const note = hasStatics ? 'no frame: it runs once, so uses the static area' : 'no frame';
      const fits = this.#x.memory + smallWidth(note) + 2 * INSET < this.#wrapWidth;
      scene.text(
        this.#x.memory + INSET,
        top + TITLE_HEIGHT / 2,
        fits ? note : 'no frame',
        'drawing-small',
      );
    } else {
      this.#y -= ROW_SPACING;
    }
    this.#y = Math.max(this.#y, localsBottom);
    const band = { x: 0, y: top, width: this.#width, height: this.#y - top };
    scene.shapes.splice(behind, 0, { kind: 'box', box: band, look: 'memory-band', radius: 4 });
  }
}
