/** All that a WebAssembly machine holds between two instructions. */

import { type Instruction, MARK, type WasmFunction, type WasmValue, zeroOf } from './code.ts';

export interface Operand {
  value: WasmValue;
  /** The instruction that pushed it. */
  from: Instruction;
}

export interface Call {
  function: WasmFunction;
  /** The position in the body of its next instruction, or of the `call` that it is waiting in. */
  next: number;
  /** The site of the step that it last began, or -1. */
  site: number;
  locals: WasmValue[];
  operands: Operand[];
}

export interface State {
  /** Outermost first. */
  calls: Call[];
  globals: bigint[];
  memory: DataView;
}

export function newCall(callee: WasmFunction, parameters: WasmValue[]): Call {
  const locals = callee.locals.map(({ type }, index) => parameters[index] ?? zeroOf(type));
  return { function: callee, next: 0, site: -1, locals, operands: [] };
}

export function innermost({ calls }: Pick<State, 'calls'>): Call {
  return calls[calls.length - 1];
}

export function nextOf(call: Call): Instruction {
  return call.function.body[call.next];
}

/** The site of the step that the call is in, or is about to begin. */
export function siteOf(call: Call): number {
  const { op, site } = nextOf(call);
  return op === MARK ? site : call.site;
}

/** An i32 as an address. */
export function unsigned(value: WasmValue): number {
  return Number(value) >>> 0;
}
