/** Lays out records as boxes within boxes, and a union's members over the same bytes. */

import type { Field, Gap, Group } from '../../../wasm_runtime/debug/memory/picture.ts';
import { label } from '../common/text.ts';
import {
  type Block,
  CELL_HEIGHT,
  type Context,
  gapBlock,
  LABEL_HEIGHT,
  within,
  wrap,
} from './blocks.ts';
import { smallWidth, total, widest } from './scene.ts';

const PADDING = 4;
const BYTE_WIDTH = 15;

function blockOfField(field: Field | Gap, context: Context, indent: number): Block {
  if (field.kind === 'gap') return gapBlock(field, context.scene, `fields of ${context.name}`);
  return context.blockOf(field.datum, {
    ...within(context, `.${field.name}`),
    maxWidth: context.maxWidth - indent - 2 * PADDING,
    isFaded: context.isFaded || field.isLive === false,
  });
}

/** Its fields go side by side, each under its name and offset. */
export function recordBlock(record: Group, context: Context): Block {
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
export function unionBlock({ fields, size, bytes }: Group, context: Context): Block {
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
  const shownBytes = scene.isRoomy ? bytes : undefined;
  const perByte = Math.max(Math.min(room, needed), shownBytes ? BYTE_WIDTH : 0);
  const widths = blocks.map(({ width }, index) => Math.max(width, sizes[index] * perByte));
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
