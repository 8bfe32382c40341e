/** WebAssembly's binary format, for as much of it as our modules use. */

import {
  constantOf,
  FUNCTION_END,
  type Instruction,
  type ModuleCode,
  type ValueType,
  type WasmFunction,
} from './code.ts';
import { operations, transfers } from './operations.ts';

/** Bytes, nested as is handy. They are flattened only where a length must be known. */
export type Bytes = number | Uint8Array | Bytes[];

export const OPCODES = {
  unreachable: 0x00,
  nop: 0x01,
  block: 0x02,
  loop: 0x03,
  if: 0x04,
  else: 0x05,
  end: 0x0b,
  br: 0x0c,
  br_if: 0x0d,
  return: 0x0f,
  [FUNCTION_END]: 0x0f,
  call: 0x10,
  drop: 0x1a,
  select: 0x1b,
  'local.get': 0x20,
  'local.set': 0x21,
  'local.tee': 0x22,
  'global.get': 0x23,
  'global.set': 0x24,
  'memory.size': [0x3f, 0],
  'memory.grow': [0x40, 0],
  'i32.const': 0x41,
  'i64.const': 0x42,
  'f64.const': 0x44,
  'memory.copy': [0xfc, 10, 0, 0],
  'memory.fill': [0xfc, 11, 0],
};

const TYPES = { i32: 0x7f, i64: 0x7e, f64: 0x7c };
const NO_RESULT = 0x40;
const FUNCTION_TYPE = 0x60;
const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const SECTION = { type: 1, import: 2, function: 3, memory: 5, global: 6, export: 7, code: 10 };
const EXTERNAL = { function: 0, memory: 2, global: 3 };
const MUTABLE = 1;
const HAS_MAXIMUM = 1;

/** LEB128: seven bits a byte, lowest first. Its signed form serves for unsigned numbers too. */
export function integer(value: number | bigint): number[] {
  const bytes: number[] = [];
  let rest = BigInt(value);
  for (; rest < -64n || rest > 63n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  bytes.push(Number(rest & 0x7fn));
  return bytes;
}

export function constant(type: ValueType, value: number | bigint): Bytes {
  if (type !== 'f64') return [OPCODES[`${type}.const`], integer(value)];
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setFloat64(0, Number(value), true);
  return [OPCODES['f64.const'], bytes];
}

export function blockType(result?: ValueType): number {
  return result ? TYPES[result] : NO_RESULT;
}

/** `firstFunction` is the index that the module's first function has among those assembled. */
export function encode(instruction: Instruction, firstFunction: number): Bytes {
  const { op, index, label, nesting, gives } = instruction;
  const operation = operations.get(op);
  if (operation) return operation.opcode;
  const transfer = transfers.get(op);
  if (transfer) return [transfer.opcode, Math.log2(transfer.size), integer(index)];
  if (gives && op.endsWith('.const')) return constant(gives, constantOf(instruction));

  const opcode = OPCODES[op as keyof typeof OPCODES];
  if (opcode === undefined) throw new Error(`the machine cannot run \`${op}\``);
  if (op === 'call') return [opcode, integer(firstFunction + index)];
  if (op.startsWith('local.') || op.startsWith('global.')) return [opcode, integer(index)];
  if (!label || op === 'else' || op === 'end') return opcode;
  return [
    opcode,
    op.startsWith('br') ? integer(nesting - 1 - label.nesting) : blockType(label.result),
  ];
}

/** A function's code, with the locals that it has beyond those that it declares. */
export interface Body {
  extraLocals: ValueType[];
  bytes: Bytes;
}

/** Exports `main`, `memory`, and each global under its name. The data is left to the caller. */
export function assemble(code: ModuleCode, bodyOf: (of: WasmFunction) => Body): Uint8Array {
  const { functions, globals, pages } = code;
  const all = functions.map((subject, index) => ({ subject, index: integer(index) }));
  const imported = all.filter(({ subject }) => subject.imported);
  const defined = all.filter(({ subject }) => !subject.imported);
  return flatten([
    HEADER,
    section(SECTION.type, functions.map(signature)),
    section(
      SECTION.import,
      imported.map(({ subject, index }) => [
        text('glassbox'),
        text(subject.imported ?? ''),
        EXTERNAL.function,
        index,
      ]),
    ),
    section(
      SECTION.function,
      defined.map(({ index }) => index),
    ),
    section(SECTION.memory, [[HAS_MAXIMUM, integer(pages.initial), integer(pages.maximum)]]),
    section(
      SECTION.global,
      globals.map(({ initial }) => [TYPES.i32, MUTABLE, constant('i32', initial), OPCODES.end]),
    ),
    section(SECTION.export, [
      [text('main'), EXTERNAL.function, integer(functions.indexOf(code.entry))],
      [text('memory'), EXTERNAL.memory, 0],
      ...globals.map(({ name }, index) => [text(name), EXTERNAL.global, integer(index)]),
    ]),
    section(
      SECTION.code,
      defined.map(({ subject }) => functionCode(subject, bodyOf(subject))),
    ),
  ]);
}

function signature({ locals, parameterCount, result }: WasmFunction): Bytes {
  const parameters = locals.slice(0, parameterCount).map(({ type }) => TYPES[type]);
  return [FUNCTION_TYPE, list(parameters), list(result ? [TYPES[result]] : [])];
}

function functionCode({ locals, parameterCount }: WasmFunction, body: Body): Bytes {
  const types = [...locals.slice(parameterCount).map(({ type }) => type), ...body.extraLocals];
  return sized([list(types.map((type) => [1, TYPES[type]])), body.bytes, OPCODES.end]);
}

function section(id: number, items: Bytes[]): Bytes {
  return [id, sized(list(items))];
}

function list(items: Bytes[]): Bytes {
  return [integer(items.length), items];
}

function text(name: string): Bytes {
  return sized(new TextEncoder().encode(name));
}

function sized(content: Bytes): Bytes {
  const bytes = flatten(content);
  return [integer(bytes.length), bytes];
}

function flatten(content: Bytes): Uint8Array {
  const bytes: number[] = [];
  const add = (part: Bytes): void => {
    if (typeof part === 'number') bytes.push(part);
    else for (const inner of part) add(inner);
  };
  add(content);
  return Uint8Array.from(bytes);
}
