/** Lays out an array: a row of cells, or a column of rows, records or strings. */

import type { Element, Row } from '../../../wasm_runtime/debug/memory/picture.ts';
import { label } from '../common/text.ts';
import {
  type Block,
  CELL_HEIGHT,
  type Context,
  cellBlock,
  cellsOf,
  gapBlock,
  LABEL_HEIGHT,
  widthOfCell,
  within,
  wrap,
} from './blocks.ts';
import { smallWidth, total, widest } from './scene.ts';

/** Below a row, for the names of its subscripts and for arrows to its cells. */
const FOOT_HEIGHT = 16;

export function arrayBlock(array: Row, context: Context): Block {
  const cellWidth = widest(cellsOf(array).map((cell) => widthOfCell(cell, context.scene.isRoomy)));
  return isFlat(array)
    ? rowBlock(array, context, { cellWidth, hasLabels: true, hasFoot: true })
    : columnBlock(array, context, cellWidth);
}

/** Pointers go one below another, so that each has a clear way out. */
function isFlat({ elements }: Row): boolean {
  return elements.every(
    (it) => it.kind === 'gap' || (it.datum.kind === 'cell' && !it.datum.pointer),
  );
}

function cursorText({ cursors }: Element): string {
  return label(cursors.join(','), 12);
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
    const block = context.blockOf(element.datum, within(context, `[${element.subscript}]`));
    return {
      ...block,
      element,
      width: Math.max(style.cellWidth, smallWidth(element.subscript) + 6),
    };
  });
  const lines = wrap<Block & { element?: Element }>(parts, maxWidth);
  const top = style.hasLabels || lines.length > 1 ? LABEL_HEIGHT : 0;
  const lineHeight = top + CELL_HEIGHT + (style.hasFoot ? FOOT_HEIGHT : 0);

  /** Names below the cells start no further left than `free`. Gives where the next may start. */
  function mark(element: Element, centre: number, y: number, free: number): number {
    const isUsed = element.datum.kind === 'cell' && element.datum.use;
    const look = `drawing-centred drawing-small ${isUsed ? 'memory-accent' : ''}`;
    if (top) scene.text(centre, y - 8, element.subscript, look);
    if (element.cursors.length === 0) return free;
    const foot = y + CELL_HEIGHT;
    const names = cursorText(element);
    const start = Math.max(free, centre - smallWidth(names) / 2);
    scene.path(`M${centre},${foot + 1}l3.5,5h-7z`, 'memory-cursor');
    scene.text(start, foot + 11, names, 'drawing-small memory-accent');
    return start + smallWidth(`${names} `);
  }

  return {
    width: widest(lines.map((line) => total(line.map(({ width }) => width)))),
    height: lines.length * lineHeight,
    middle: top + CELL_HEIGHT / 2,
    draw(left, first) {
      for (const [index, line] of lines.entries()) {
        const y = first + index * lineHeight + top;
        let x = left;
        let free = left - 4;
        for (const { draw, width, element } of line) {
          draw(x, y, width);
          if (element) free = mark(element, x + width / 2, y, free);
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
    if (datum.kind !== 'row') return context.blockOf(datum, inner);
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
