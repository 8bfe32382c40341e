/** Lays out one value: a cell, a row of cells, or boxes within boxes. */

import type { Span } from '../../../wasm_runtime/compiler/results.ts';
import type {
  Cell,
  Datum,
  Element,
  Field,
  Gap,
  Group,
  Row,
} from '../../../wasm_runtime/debug/memory/picture.ts';
import { formatCount, label } from '../common/text.ts';
import { textWidth } from '../drawing/geometry.ts';
import { type Scene, smallWidth, total, widest } from './scene.ts';

export const CELL_HEIGHT = 22;
const NARROWEST_CELL = 28;
const LABEL_HEIGHT = 13;
/** Below a row, for the names of its subscripts and for arrows to its cells. */
const FOOT_HEIGHT = 16;
const PADDING = 4;
const DOT_ROOM = 12;
const BYTE_WIDTH = 15;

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
}

export function blockOf(datum: Datum, context: Context): Block {
  if (datum.kind === 'cell') return cellBlock(datum, context);
  if (datum.kind !== 'row')
    return (datum.kind === 'union' ? unionBlock : recordBlock)(datum, context);
  const cellWidth = widest(cellsOf(datum).map(widthOfCell));
  return isFlat(datum)
    ? rowBlock(datum, context, { cellWidth, hasLabels: true, hasFoot: true })
    : columnBlock(datum, context, cellWidth);
}

export function cellsOf(datum: Datum): Cell[] {
  if (datum.kind === 'cell') return [datum];
  const parts = datum.kind === 'row' ? datum.elements : datum.fields;
  return parts.flatMap((part) => (part.kind === 'gap' ? [] : cellsOf(part.datum)));
}

function hintOf({ pointer }: Cell): string {
  return label(pointer?.hint ?? '', 14);
}

function widthOfCell(cell: Cell): number {
  const hint = hintOf(cell);
  const extra = (cell.pointer ? DOT_ROOM : 0) + (hint ? smallWidth(hint) + 6 : 0);
  return Math.ceil(Math.max(NARROWEST_CELL, textWidth(cell.text) + 10 + extra));
}

function cellBlock(cell: Cell, context: Context): Block {
  const { scene, declaration, isLocal, isFaded } = context;
  const { text, pointer, changed, use } = cell;
  const ownWidth = widthOfCell(cell);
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
      scene.text(x + 11 + textWidth(text), middle, hintOf(cell), 'drawing-small');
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

/** Pointers go one below another, so that each has a clear way out. */
function isFlat({ elements }: Row): boolean {
  return elements.every(
    (it) => it.kind === 'gap' || (it.datum.kind === 'cell' && !it.datum.pointer),
  );
}

function within(context: Context, selector: string): Context {
  return { ...context, name: context.name + selector };
}

function cursorText({ cursors }: Element): string {
  return label(cursors.join(','), 12);
}

/** Breaks `items` into lines no wider than `maxWidth`. */
function wrap<T extends { width: number }>(items: T[], maxWidth: number, spacing = 0): T[][] {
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

interface RowStyle {
  cellWidth: number;
  hasLabels: boolean;
  hasFoot: boolean;
}

function rowBlock(row: Row, context: Context, style: RowStyle): Block {
  const { scene, name, maxWidth } = context;
  const parts = row.elements.map((element) => {
    if (element.kind === 'gap') return { ...gapBlock(element, scene, `elements of ${name}`) };
    const block = blockOf(element.datum, within(context, `[${element.subscript}]`));
    return {
      ...block,
      element,
      width: Math.max(style.cellWidth, smallWidth(element.subscript) + 6),
    };
  });
  const lines = wrap<Block & { element?: Element }>(parts, maxWidth);
  const top = style.hasLabels || lines.length > 1 ? LABEL_HEIGHT : 0;
  const lineHeight = top + CELL_HEIGHT + (style.hasFoot ? FOOT_HEIGHT : 0);

  function mark(element: Element, centre: number, y: number): void {
    const isUsed = element.datum.kind === 'cell' && element.datum.use;
    const look = `drawing-centred drawing-small ${isUsed ? 'memory-accent' : ''}`;
    if (top) scene.text(centre, y - 8, element.subscript, look);
    if (element.cursors.length === 0) return;
    const foot = y + CELL_HEIGHT;
    scene.path(`M${centre},${foot + 1}l3.5,5h-7z`, 'memory-cursor');
    scene.text(
      centre,
      foot + 11,
      cursorText(element),
      'drawing-centred drawing-small memory-accent',
    );
  }

  return {
    width: widest(lines.map((line) => total(line.map(({ width }) => width)))),
    height: lines.length * lineHeight,
    middle: top + CELL_HEIGHT / 2,
    draw(left, first) {
      for (const [index, line] of lines.entries()) {
        const y = first + index * lineHeight + top;
        let x = left;
        for (const { draw, width, element } of line) {
          draw(x, y, width);
          if (element) mark(element, x + width / 2, y);
          x += width;
        }
      }
    },
  };
}

/** An array whose elements are rows, records or strings, each with its subscript on its left. */
function columnBlock(row: Row, context: Context, cellWidth: number): Block {
  const { scene, name } = context;
  const captionOf = (element: Element): string =>
    element.cursors.length > 0
      ? `${cursorText(element)} ▸ ${element.subscript}`
      : element.subscript;
  const indent =
    8 + widest(row.elements.map((it) => (it.kind === 'gap' ? 0 : smallWidth(captionOf(it)))));
  let lastLabels = '';

  function blockOfElement({ datum, subscript }: Element): Block {
    const inner = { ...within(context, `[${subscript}]`), maxWidth: context.maxWidth - indent };
    if (datum.kind === 'cell') return { ...cellBlock(datum, inner), width: cellWidth };
    if (datum.kind !== 'row') return blockOf(datum, inner);
    if (!isFlat(datum)) return columnBlock(datum, inner, cellWidth);
    // The rows of a matrix share their subscripts, unless they leave out different cells.
    const labels = datum.elements.map((it) => (it.kind === 'gap' ? '' : it.subscript)).join();
    const hasLabels = labels !== lastLabels;
    lastLabels = labels;
    const hasFoot = cellsOf(datum).some(({ id = '' }) => scene.targets.has(id));
    return rowBlock(datum, inner, { cellWidth, hasLabels, hasFoot });
  }

  const blocks = row.elements.map((element) =>
    element.kind === 'gap'
      ? gapBlock(element, scene, `elements of ${name}`)
      : blockOfElement(element),
  );
  return {
    width: indent + widest(blocks.map(({ width }) => width)),
    height: total(blocks.map(({ height }) => height)),
    middle: blocks[0].middle,
    draw(x, top) {
      let y = top;
      for (const [index, element] of row.elements.entries()) {
        const { draw, width, height, middle } = blocks[index];
        draw(x + indent, y, width);
        if (element.kind !== 'gap') {
          const isUsed =
            element.cursors.length > 0 || cellsOf(element.datum).some(({ use }) => use);
          const look = `drawing-small memory-right ${isUsed ? 'memory-accent' : ''}`;
          scene.text(x + indent - 5, y + middle, captionOf(element), look);
          const box = { x: x + indent, y, width, height };
          const left = x + indent - 8 - smallWidth(captionOf(element));
          if (element.datum.id)
            scene.anchors.set(element.datum.id, { box, left: index ? left : 0 });
        }
        y += height;
      }
    },
  };
}

function blockOfField(field: Field | Gap, context: Context, indent: number): Block {
  if (field.kind === 'gap') return gapBlock(field, context.scene, `fields of ${context.name}`);
  return blockOf(field.datum, {
    ...within(context, `.${field.name}`),
    maxWidth: context.maxWidth - indent - 2 * PADDING,
    isFaded: context.isFaded || field.isLive === false,
  });
}

/** Its fields go side by side, each under its name and offset. */
function recordBlock(record: Group, context: Context): Block {
  const { scene, maxWidth, isFaded } = context;
  const parts = record.fields.map((field) => {
    const block = blockOfField(field, context, 0);
    const [name, offset] =
      field.kind === 'gap' ? ['', ''] : [label(field.name, 16), `+${field.offset}`];
    const width = Math.max(block.width, smallWidth(`${name} ${offset}`) + 4);
    return { ...block, width, name, offset, size: field.kind === 'gap' ? 0 : field.size };
  });
  const lines = wrap(parts, maxWidth - 2 * PADDING, PADDING);
  const heights = lines.map(
    (line) => LABEL_HEIGHT + widest(line.map(({ height }) => height)) + PADDING,
  );
  const ownWidth =
    PADDING + widest(lines.map((line) => total(line.map(({ width }) => width + PADDING))));
  const height = total(heights) + 2;

  function draw(left: number, top: number, width = ownWidth): void {
    scene.box(
      { x: left, y: top, width, height },
      `drawing-box drawing-inner ${isFaded ? 'drawing-ghost' : ''}`,
      3,
    );
    // In a union there is room for each field to lie over its own bytes.
    const share = (size: number): number => ((width - PADDING) * size) / record.size - PADDING;
    const isToScale = lines.length === 1 && parts.every((part) => share(part.size) >= part.width);
    let y = top + 2;
    for (const [index, line] of lines.entries()) {
      let x = left + PADDING;
      for (const part of line) {
        const partWidth = isToScale ? share(part.size) : part.width;
        scene.text(x + 1, y + 5, part.name, `drawing-small ${isFaded ? '' : 'memory-plain'}`);
        scene.text(x + 1 + smallWidth(`${part.name} `), y + 5, part.offset, 'drawing-small');
        part.draw(x, y + LABEL_HEIGHT, partWidth);
        x += partWidth + PADDING;
      }
      y += heights[index];
    }
  }
  return { width: ownWidth, height, middle: 2 + LABEL_HEIGHT + CELL_HEIGHT / 2, draw };
}

/** Its members go one over another, each as wide as the bytes that it takes, and the bytes below. */
function unionBlock({ fields, size, bytes }: Group, context: Context): Block {
  const { scene, maxWidth } = context;
  const captions = fields.map((it) =>
    it.kind === 'gap' ? '' : `${it.isLive ? '▸ ' : ''}${label(it.name, 14)}`,
  );
  // The room for the mark is always kept, so that nothing moves when the tag changes.
  const indent =
    6 + widest([...captions, 'bytes'].map((text) => smallWidth(`▸ ${text.replace('▸ ', '')}`)));
  const blocks = fields.map((field) => blockOfField(field, context, indent));
  const sizes = fields.map((field) => (field.kind === 'gap' ? size : field.size));
  const needed = widest(blocks.map(({ width }, index) => width / sizes[index]));
  const room = (maxWidth - indent - 2 * PADDING) / size;
  const perByte = Math.min(room, Math.max(needed, bytes ? BYTE_WIDTH : 0));
  const widths = blocks.map(({ width }, index) => Math.max(width, sizes[index] * perByte));
  const shownBytes = perByte >= BYTE_WIDTH - 2 ? bytes : undefined;
  const ownWidth = indent + widest([...widths, size * perByte]) + 2 * PADDING;
  const height =
    PADDING +
    total(blocks.map((block) => block.height + PADDING)) +
    (shownBytes ? LABEL_HEIGHT + PADDING : 0);

  function draw(left: number, top: number, width = ownWidth): void {
    scene.box({ x: left, y: top, width, height }, 'drawing-box memory-union', 3);
    const x = left + PADDING + indent;
    let y = top + PADDING;
    for (const [index, block] of blocks.entries()) {
      const look = captions[index].startsWith('▸') ? 'memory-plain drawing-strong' : '';
      scene.text(x - 5, y + block.middle, captions[index], `drawing-small memory-right ${look}`);
      block.draw(x, y, widths[index]);
      y += block.height + PADDING;
    }
    if (shownBytes)
      scene.text(x - 5, y + LABEL_HEIGHT / 2 - 1, 'bytes', 'drawing-small memory-right');
    for (const [index, byte] of shownBytes?.entries() ?? []) {
      const box = { x: x + index * perByte, y, width: perByte, height: LABEL_HEIGHT };
      scene.box(box, 'memory-byte');
      const text = byte.toString(16).padStart(2, '0');
      scene.text(
        box.x + perByte / 2,
        y + LABEL_HEIGHT / 2 - 0.5,
        text,
        'drawing-centred drawing-small',
      );
    }
  }
  return { width: ownWidth, height, middle: PADDING + blocks[0].middle, draw };
}
