/** WebAssembly's arithmetic, loads and stores: the opcode, types and meaning of each. */

import type { ValueType, WasmValue } from './code.ts';

export interface Operation {
  opcode: number[];
  takes: number;
  gives: ValueType;
  /** What it does, in words, where `{0}` and `{1}` stand for its operands. */
  meaning: string;
  apply(...operands: never[]): WasmValue;
}

export interface Transfer {
  opcode: number;
  type: ValueType;
  size: number;
  isStore: boolean;
}

type Row<T> = [name: string, meaning: string, apply: (a: T, b: T) => T | boolean];

export const operations = new Map<string, Operation>();

/** Adds operations whose opcodes are consecutive. */
function add<T extends WasmValue>(
  type: ValueType,
  firstOpcode: number,
  gives: ValueType,
  rows: Row<T>[],
): void {
  for (const [index, [name, meaning, compute]] of rows.entries()) {
    const apply = (a: T, b: T): WasmValue => {
      const result = compute(a, b);
      if (gives === 'f64') return Number(result);
      return BigInt.asIntN(gives === 'i32' ? 32 : 64, BigInt(result));
    };
    const opcode = [firstOpcode + index];
    operations.set(`${type}.${name}`, { opcode, takes: compute.length, gives, meaning, apply });
  }
}

function addIntegers(type: ValueType, bits: number, firstTest: number, firstSum: number): void {
  const unsigned = (a: bigint): bigint => BigInt.asUintN(bits, a);
  const places = (b: bigint): bigint => unsigned(b) % BigInt(bits);
  add<bigint>(type, firstTest, 'i32', [
    ['eqz', 'tests whether {0} is zero', (a) => a === 0n],
    ['eq', 'tests {0} = {1}', (a, b) => a === b],
    ['ne', 'tests {0} ≠ {1}', (a, b) => a !== b],
    ['lt_s', 'tests {0} < {1}', (a, b) => a < b],
    ['lt_u', 'tests {0} < {1}, unsigned', (a, b) => unsigned(a) < unsigned(b)],
    ['gt_s', 'tests {0} > {1}', (a, b) => a > b],
    ['gt_u', 'tests {0} > {1}, unsigned', (a, b) => unsigned(a) > unsigned(b)],
    ['le_s', 'tests {0} ≤ {1}', (a, b) => a <= b],
    ['le_u', 'tests {0} ≤ {1}, unsigned', (a, b) => unsigned(a) <= unsigned(b)],
    ['ge_s', 'tests {0} ≥ {1}', (a, b) => a >= b],
    ['ge_u', 'tests {0} ≥ {1}, unsigned', (a, b) => unsigned(a) >= unsigned(b)],
  ]);
  add<bigint>(type, firstSum, type, [
    ['add', 'adds {0} and {1}', (a, b) => a + b],
    ['sub', 'subtracts {1} from {0}', (a, b) => a - b],
    ['mul', 'multiplies {0} by {1}', (a, b) => a * b],
    ['div_s', 'divides {0} by {1}', (a, b) => a / b],
    ['div_u', 'divides {0} by {1}, unsigned', (a, b) => unsigned(a) / unsigned(b)],
    ['rem_s', 'takes the remainder of {0} over {1}', (a, b) => a % b],
    ['rem_u', 'takes the remainder of {0} over {1}', (a, b) => unsigned(a) % unsigned(b)],
    ['and', 'keeps the bits that are in both {0} and {1}', (a, b) => a & b],
    ['or', 'keeps the bits that are in {0} or {1}', (a, b) => a | b],
    ['xor', 'keeps the bits in which {0} and {1} differ', (a, b) => a ^ b],
    ['shl', 'shifts {0} left by {1}', (a, b) => a << places(b)],
    ['shr_s', 'shifts {0} right by {1}', (a, b) => a >> places(b)],
    ['shr_u', 'shifts {0} right by {1}, unsigned', (a, b) => unsigned(a) >> places(b)],
  ]);
}

addIntegers('i32', 32, 0x45, 0x6a);
addIntegers('i64', 64, 0x50, 0x7c);

add<number>('f64', 0x61, 'i32', [
  ['eq', 'tests {0} = {1}', (a, b) => a === b],
  ['ne', 'tests {0} ≠ {1}', (a, b) => a !== b],
  ['lt', 'tests {0} < {1}', (a, b) => a < b],
  ['gt', 'tests {0} > {1}', (a, b) => a > b],
  ['le', 'tests {0} ≤ {1}', (a, b) => a <= b],
  ['ge', 'tests {0} ≥ {1}', (a, b) => a >= b],
]);
add<number>('f64', 0x9a, 'f64', [['neg', 'negates {0}', (a) => -a]]);
add<number>('f64', 0xa0, 'f64', [
  ['add', 'adds {0} and {1}', (a, b) => a + b],
  ['sub', 'subtracts {1} from {0}', (a, b) => a - b],
  ['mul', 'multiplies {0} by {1}', (a, b) => a * b],
  ['div', 'divides {0} by {1}', (a, b) => a / b],
]);

add<bigint>('i32', 0xa7, 'i32', [['wrap_i64', 'keeps the low 32 bits of {0}', (a) => a]]);
add<bigint>('i64', 0xac, 'i64', [
  ['extend_i32_s', 'widens {0} to 64 bits', (a) => a],
  ['extend_i32_u', 'widens {0} to 64 bits', (a) => BigInt.asUintN(32, a)],
]);
add<bigint>('f64', 0xb9, 'f64', [['convert_i64_s', 'turns {0} into a real', (a) => a]]);

operations.set('i64.trunc_sat_f64_s', {
  opcode: [0xfc, 6],
  takes: 1,
  gives: 'i64',
  meaning: 'cuts {0} down to an integer',
  apply(real: number): bigint {
    if (real >= 2 ** 63) return 2n ** 63n - 1n;
    return BigInt(Math.trunc(Math.max(real, -(2 ** 63))) || 0);
  },
});

operations.set('i64.reinterpret_f64', {
  opcode: [0xbd],
  takes: 1,
  gives: 'i64',
  meaning: 'reads the bits of {0} as an integer',
  apply: (real: number): bigint => new BigInt64Array(Float64Array.of(real).buffer)[0],
});

export const transfers = new Map<string, Transfer>([
  ['i32.load', { opcode: 0x28, type: 'i32', size: 4, isStore: false }],
  ['i64.load', { opcode: 0x29, type: 'i64', size: 8, isStore: false }],
  ['f64.load', { opcode: 0x2b, type: 'f64', size: 8, isStore: false }],
  ['i32.load8_u', { opcode: 0x2d, type: 'i32', size: 1, isStore: false }],
  ['i32.store', { opcode: 0x36, type: 'i32', size: 4, isStore: true }],
  ['i64.store', { opcode: 0x37, type: 'i64', size: 8, isStore: true }],
  ['f64.store', { opcode: 0x39, type: 'f64', size: 8, isStore: true }],
  ['i32.store8', { opcode: 0x3a, type: 'i32', size: 1, isStore: true }],
]);

export function load(memory: DataView, { type, size }: Transfer, address: number): WasmValue {
  if (type === 'f64') return memory.getFloat64(address, true);
  if (size === 8) return memory.getBigInt64(address, true);
  return BigInt(size === 4 ? memory.getInt32(address, true) : memory.getUint8(address));
}

export function store(
  memory: DataView,
  { size }: Transfer,
  address: number,
  value: WasmValue,
): void {
  if (typeof value === 'number') memory.setFloat64(address, value, true);
  else if (size === 8) memory.setBigInt64(address, value, true);
  else if (size === 4) memory.setInt32(address, Number(value), true);
  else memory.setUint8(address, Number(value));
}
