/** The unoptimised module, in the form in which the machine runs it. reader.ts makes it. */

export type ValueType = 'i32' | 'i64' | 'f64';

/** Integers of either width are signed bigints, and an f64 is a number. */
export type WasmValue = bigint | number;

/** Not WebAssembly's: where the debugger counts a step. It does nothing and is never shown. */
export const MARK = 'mark';
/** The parenthesis that closes a function, which returns as `return` does. */
export const FUNCTION_END = ')';

export interface Instruction {
  /** "i64.add", "local.get". */
  op: string;
  /** What follows `op`: "$total", "42". */
  argument: string;
  comment: string;
  /** Its line in the listing, counted from 0. */
  line: number;
  /** The local, global or function that it names; or the `offset=` of a load or store. */
  index: number;
  /** The site of the last mark above it in its function, or -1. */
  site: number;
  /** How many blocks, loops and ifs are around it. */
  nesting: number;
  /** How many operands it pops. */
  takes: number;
  /** The type of the value that it pushes, or that a block or `if` ends with. */
  gives?: ValueType;
  /** For a branch, `if` or `else`: the block that it jumps out of or repeats. */
  label?: Label;
  /** For a call: the instructions whose values wait on the operand stack until it returns. */
  waiting?: Instruction[];
  /** The instruction that pops its value, and as which of its operands. */
  usedBy?: { instruction: Instruction; operand: number };
}

/** A block, loop or `if`. Positions index the function's `body`. */
export interface Label {
  name: string;
  isLoop: boolean;
  start: number;
  /** The position of its `else`, or failing that of its `end`. */
  middle: number;
  end: number;
  nesting: number;
  /** How many operands lie below it. */
  height: number;
  result?: ValueType;
}

export interface WasmFunction {
  /** With its `$`. */
  name: string;
  /** The name under which it is imported, if it is. It then has no body. */
  imported?: string;
  /** Parameters first. */
  locals: { name: string; type: ValueType }[];
  parameterCount: number;
  result?: ValueType;
  body: Instruction[];
  /** The line of its heading in the listing. */
  line: number;
  /** Which of the program's routines it is. The run-time library's functions are none. */
  routine?: number;
}

export interface ModuleCode {
  /** Imports first. */
  functions: WasmFunction[];
  entry: WasmFunction;
  /** Every global is an i32. */
  globals: { name: string; initial: number }[];
  pages: { initial: number; maximum: number };
  data: { address: number; bytes: Uint8Array };
}

export function zeroOf(type: ValueType): WasmValue {
  return type === 'f64' ? 0 : 0n;
}

export function constantOf({ gives, argument }: Instruction): WasmValue {
  return gives === 'f64' ? Number(argument.replace('inf', 'Infinity')) : BigInt(argument);
}
