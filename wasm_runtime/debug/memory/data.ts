/** Turns a value in memory into cells, rows and boxes, leaving out what would be too much. */

import type { ArrayType, RecordType, UnionType } from '../info.ts';
import type { Access } from '../machine/interpreter.ts';
import type { Activations } from './activations.ts';
import { type Allowance, abridge } from './elide.ts';
import type { Cell, Datum, Element, Field, Group, Row, StringPicture } from './picture.ts';

const SCALARS: Allowance = { whole: 32, first: 4, last: 2, more: 8 };
const SCALARS_OF_MATRIX: Allowance = { whole: 12, first: 3, last: 2, more: 4 };
const LINES: Allowance = { whole: 10, first: 2, last: 1, more: 4 };
const FIELDS: Allowance = { whole: 16, first: 6, last: 2, more: 8 };
/** Once a variable has this many cells, its further rows and records are drawn shut. */
const CELLS_PER_VARIABLE = 300;
const DEEPEST_NESTING = 12;
const CHANGES_SOUGHT = 3;
const LARGEST_UNION_IN_BYTES = 16;
const SHOWN_STRING_BYTES = 120;

/** Bytes that something points at. */
export interface Extent {
  address: number;
  size: number;
}

/** A variable that subscripts the array at `array`, and its value. */
export interface Cursor {
  array: number;
  name: string;
  value: bigint;
}

/** What deserves to be shown, wherever it is. */
export interface Interests {
  upcoming: Access[];
  targets: Extent[];
  cursors: Cursor[];
  opened: readonly string[];
}

export function idOf({ address, size }: Extent): string {
  return `${address}+${size}`;
}

export class DataDescriber {
  /** Those that the cells made so far point at, by address. */
  readonly strings = new Map<number, StringPicture>();
  readonly #now: Activations;
  readonly #interests: Interests;
  #past: DataView | undefined;
  #cellsLeft = 0;

  constructor(now: Activations, interests: Interests) {
    this.#now = now;
    this.#interests = interests;
  }

  /** A whole variable. Without `past` none of it is marked as changed. */
  describe(type: number, address: number, past?: DataView): Datum {
    this.#past = past;
    this.#cellsLeft = CELLS_PER_VARIABLE;
    return this.#datum(type, address, 0);
  }

  /** The text and pointer of a cell that holds the string at `address`. */
  stringAt(address: number): Pick<Cell, 'text' | 'pointer'> {
    const { memory } = this.#now;
    const length = this.#now.word(address);
    if (address + 4 + length > memory.byteLength) return { text: `${address}` };
    const isCut = length > SHOWN_STRING_BYTES;
    const bytes = new Uint8Array(memory.buffer, address + 4, Math.min(length, SHOWN_STRING_BYTES));
    const text = `"${new TextDecoder().decode(bytes, { stream: isCut })}${isCut ? '…' : ''}"`;
    const id = `string ${address}`;
    if (address !== 0) this.strings.set(address, { id, address, length, text });
    return { text: `${address}`, pointer: { kind: 'string', target: id, hint: text } };
  }

  #datum(typeId: number, address: number, depth: number, tag?: number): Datum {
    const type = this.#now.layout.types[typeId];
    const extent = { address, size: type.size };
    const isOpen = this.#cellsLeft > 0 && depth < DEEPEST_NESTING;
    if (isOpen && type.kind === 'array') return this.#row(type, 0, extent, depth);
    if (isOpen && (type.kind === 'record' || type.kind === 'union')) {
      return this.#group(type, extent, depth, tag);
    }
    const content =
      type.kind === 'string'
        ? this.stringAt(this.#now.word(address))
        : { text: this.#now.values.text(typeId, address) };
    return { ...this.#cell(extent), ...content, use: depth > 0 ? this.#useOf(extent) : undefined };
  }

  #cell(extent: Extent): Cell {
    this.#cellsLeft--;
    const changed = this.#firstChange(extent.address, extent.address + extent.size) >= 0;
    return { kind: 'cell', id: idOf(extent), address: extent.address, text: '[…]', changed };
  }

  #row(type: ArrayType, dimension: number, extent: Extent, depth: number): Row {
    const { low, length } = type.dimensions[dimension];
    const size = extent.size / length;
    const isLast = dimension === type.dimensions.length - 1;
    const { kind } = this.#now.layout.types[type.element];
    const isFlat = isLast && (kind === 'int' || kind === 'real' || kind === 'bool');
    const scalars = depth === 0 ? SCALARS : SCALARS_OF_MATRIX;
    const cursors = this.#interests.cursors
      .filter(({ array }) => depth === 0 && array === extent.address)
      .map(({ name, value }) => ({ name, index: Number(value - BigInt(low)) }));

    const marked = [
      ...this.#pointsOfInterest(extent, size).map((at) => Math.floor((at - extent.address) / size)),
      ...cursors.map(({ index }) => index),
    ];
    const list = {
      name: `${extent.address}.${depth}`,
      length,
      allowance: isFlat ? scalars : LINES,
      wanted: isFlat ? marked.flatMap((index) => [index - 1, index, index + 1]) : marked,
    };
    const elements = abridge(list, this.#interests.opened, (index): Element => {
      const part = { address: extent.address + index * size, size };
      let datum: Datum;
      if (isLast) datum = this.#datum(type.element, part.address, depth + 1);
      else if (this.#cellsLeft <= 0 || depth >= DEEPEST_NESTING) datum = this.#cell(part);
      else datum = this.#row(type, dimension + 1, part, depth + 1);
      return {
        kind: 'element',
        subscript: `${BigInt(low) + BigInt(index)}`,
        cursors: cursors.filter((cursor) => cursor.index === index).map(({ name }) => name),
        datum,
      };
    });
    return { kind: 'row', id: idOf(extent), address: extent.address, elements };
  }

  /** `tag` is that of the record around a union. */
  #group(type: RecordType | UnionType, extent: Extent, depth: number, tag?: number): Group {
    const { address, size } = extent;
    const { layout, values, memory } = this.#now;
    const isUnion = type.kind === 'union';
    const tagField = isUnion || type.tag === undefined ? undefined : type.fields[type.tag];
    const ownTag = tagField && Number(values.text(tagField.type, address + tagField.offset));
    const wanted = isUnion
      ? [(tag ?? 0) - 1]
      : this.#pointsOfInterest(extent, 1).map((at) =>
          type.fields.findLastIndex(({ offset }) => address + offset <= at),
        );
    const list = {
      name: `${address}.${depth}`,
      length: type.fields.length,
      allowance: FIELDS,
      wanted,
    };
    const fields = abridge(list, this.#interests.opened, (index): Field => {
      const field = type.fields[index];
      return {
        kind: 'field',
        name: field.name,
        offset: field.offset,
        size: layout.types[field.type].size,
        isLive: isUnion ? tag === index + 1 : undefined,
        datum: this.#datum(field.type, address + field.offset, depth + 1, ownTag),
      };
    });
    const showsBytes = isUnion && size <= LARGEST_UNION_IN_BYTES;
    const bytes = showsBytes ? [...new Uint8Array(memory.buffer, address, size)] : undefined;
    return { kind: type.kind, id: idOf(extent), address, size, fields, bytes };
  }

  /** Addresses within a whole that is made of items of `itemSize`: used, pointed at or changed. */
  #pointsOfInterest({ address, size }: Extent, itemSize: number): number[] {
    const { upcoming, targets } = this.#interests;
    const end = address + size;
    const points = [...upcoming, ...targets]
      .filter((part) => part.size < size && part.address >= address && part.address < end)
      .map((part) => part.address);
    for (let from = address, found = 0; found < CHANGES_SOUGHT; found++) {
      const change = this.#firstChange(from, end);
      if (change < 0) break;
      points.push(change);
      from = change - ((change - address) % itemSize) + itemSize;
    }
    return points;
  }

  #useOf({ address, size }: Extent): Cell['use'] {
    const uses = this.#interests.upcoming.filter(
      (access) => access.address === address && access.size === size,
    );
    if (uses.length === 0) return undefined;
    return uses.some(({ isWrite }) => isWrite) ? 'write' : 'read';
  }

  /** The address of the first byte that differs from the past, or -1. */
  #firstChange(start: number, end: number): number {
    const now = this.#now.memory;
    const past = this.#past;
    if (!past || end > past.byteLength) return -1;
    let at = start;
    while (at + 4 <= end && now.getInt32(at) === past.getInt32(at)) at += 4;
    while (at < end && now.getUint8(at) === past.getUint8(at)) at++;
    return at < end ? at : -1;
  }
}
