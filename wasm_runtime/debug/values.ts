/** Values in a program's memory, as text. */

import { formatReal } from '../run/format.ts';
import type { ArrayType, RecordType, TypeInfo } from './info.ts';
import type { ArrayElement, RecordField, Scalar, Value } from './snapshot.ts';

const FIRST_ELEMENTS = 100;
const LONGEST_STRING_BYTES = 1000;

export class Values {
  readonly #types: TypeInfo[];
  readonly #memory: DataView;
  readonly #past: DataView | undefined;

  /** Changes are measured from `past`; without it nothing has changed. */
  constructor(types: TypeInfo[], memory: DataView, past?: DataView) {
    this.#types = types;
    this.#memory = memory;
    this.#past = past;
  }

  sizeOf(typeId: number): number {
    return this.#types[typeId].size;
  }

  read(typeId: number, address: number): Value {
    const type = this.#types[typeId];
    if (type.kind === 'record') {
      const fields: RecordField[] = [];
      this.#addLeaves(type, address, '', true, fields);
      return { kind: 'record', changed: fields.some((field) => field.changed), fields };
    }
    if (type.kind !== 'array') return { kind: 'scalar', ...this.#scalar(typeId, address) };
    const changedByte = this.#firstChange(address, this.sizeOf(typeId));
    return {
      kind: 'array',
      changed: changedByte >= 0,
      dimensions: type.dimensions,
      length: lengthOf(type),
      elements: this.elements(typeId, address, 0, FIRST_ELEMENTS),
      ...(changedByte >= 0 && {
        firstChanged: Math.floor(changedByte / this.sizeOf(type.element)),
      }),
    };
  }

  /** Those of the `count` elements from number `from` that exist. */
  elements(typeId: number, address: number, from: number, count: number): ArrayElement[] {
    const type = this.#types[typeId];
    if (type.kind !== 'array') return [];
    const elements: ArrayElement[] = [];
    const end = Math.min(from + count, lengthOf(type));
    for (let index = Math.max(0, from); index < end; index++) {
      const element = this.#scalar(type.element, address + index * this.sizeOf(type.element));
      elements.push({ subscripts: subscriptsOf(type, index), ...element });
    }
    return elements;
  }

  /**
   * How the program selects the scalar that is `offset` bytes into a value: "[2, 3]", ".centre.x"
   * or "". Only the tag tells a union's members apart, so the selector stops at a union.
   */
  selector(typeId: number, offset: number): string {
    const type = this.#types[typeId];
    if (type.kind === 'record') {
      const field = type.fields.findLast((each) => each.offset <= offset) ?? type.fields[0];
      return `.${field.name}${this.selector(field.type, offset - field.offset)}`;
    }
    if (type.kind !== 'array') return '';
    const size = this.sizeOf(type.element);
    const subscripts = subscriptsOf(type, Math.floor(offset / size));
    return `[${subscripts}]${this.selector(type.element, offset % size)}`;
  }

  /** A scalar in full, and only the shape of anything else. */
  text(typeId: number, address: number): string {
    switch (this.#types[typeId].kind) {
      case 'int':
        return `${this.#memory.getBigInt64(address, true)}`;
      case 'real':
        return formatReal(this.#memory.getFloat64(address, true));
      case 'bool':
        return `${this.#memory.getUint8(address) !== 0}`;
      case 'string':
        return this.#string(this.#memory.getUint32(address, true));
      case 'array':
        return '[…]';
      case 'record':
      case 'union':
        return '{…}';
    }
  }

  /** Adds each scalar of a record to `leaves`, with `prefix` before its name. */
  #addLeaves(
    record: RecordType,
    address: number,
    prefix: string,
    isLive: boolean,
    leaves: RecordField[],
  ): void {
    const add = (name: string, typeId: number, at: number, live: boolean): void => {
      const type = this.#types[typeId];
      if (type.kind === 'record') {
        this.#addLeaves(type, at, `${name}.`, live, leaves);
      } else if (type.kind === 'union') {
        const tag = this.#tagOf(record, address);
        for (const [index, member] of type.fields.entries()) {
          add(`${name}.${member.name}`, member.type, at + member.offset, live && tag === index + 1);
        }
      } else {
        const scalar = this.#scalar(typeId, at);
        leaves.push({ name, type: type.name, ...scalar, ...(!live && { inactive: true }) });
      }
    };
    for (const { name, type, offset } of record.fields) {
      add(prefix + name, type, address + offset, isLive);
    }
  }

  #tagOf({ fields, tag }: RecordType, address: number): number | undefined {
    if (tag === undefined) return undefined;
    return Number(this.text(fields[tag].type, address + fields[tag].offset));
  }

  #scalar(typeId: number, address: number): Scalar {
    const changed = this.#firstChange(address, this.sizeOf(typeId)) >= 0;
    return { text: this.text(typeId, address), changed };
  }

  #string(address: number): string {
    const length = this.#memory.getUint32(address, true);
    const isCut = length > LONGEST_STRING_BYTES;
    const bytes = new Uint8Array(
      this.#memory.buffer,
      address + 4,
      Math.min(length, LONGEST_STRING_BYTES),
    );
    return `"${new TextDecoder().decode(bytes, { stream: isCut })}${isCut ? '…' : ''}"`;
  }

  /** The offset of the first byte that differs from the past, or -1. */
  #firstChange(address: number, size: number): number {
    const now = this.#memory;
    const past = this.#past;
    if (!past || address + size > past.byteLength) return -1;
    const end = address + size;
    let at = address;
    while (at + 4 <= end && now.getInt32(at) === past.getInt32(at)) at += 4;
    while (at < end && now.getUint8(at) === past.getUint8(at)) at++;
    return at < end ? at - address : -1;
  }
}

function lengthOf(type: ArrayType): number {
  return type.dimensions.reduce((product, { length }) => product * length, 1);
}

function subscriptsOf(type: ArrayType, index: number): string {
  const subscripts: bigint[] = [];
  let rest = index;
  for (const { low, length } of type.dimensions.toReversed()) {
    subscripts.unshift(BigInt(low) + BigInt(rest % length));
    rest = Math.floor(rest / length);
  }
  return subscripts.join(', ');
}
