/** Runs a module one instruction at a time, and tells what each one did. */

import { RunEnded } from '../../run/failure.ts';
import type { ImportFunction } from '../../run/imports.ts';
import { InputNeeded } from '../../run/input-bytes.ts';
import {
  constantOf,
  FUNCTION_END,
  type Instruction,
  type Label,
  MARK,
  type ModuleCode,
  type WasmFunction,
  type WasmValue,
} from './code.ts';
import { load, operations, store, type Transfer, transfers } from './operations.ts';
import { type Call, innermost, newCall, nextOf, type State, unsigned } from './state.ts';

const PAGE_BYTES = 65536;

export interface Access {
  isWrite: boolean;
  address: number;
  size: number;
  /** What a load or store moved. */
  value?: WasmValue;
}

export interface Effect {
  instruction: Instruction;
  /** The call that it ran in. */
  depth: number;
  popped: WasmValue[];
  pushed?: WasmValue;
  accesses: Access[];
}

export interface Setting {
  calls: Call[];
  globals: bigint[];
  memory: WebAssembly.Memory;
  imports: Record<string, ImportFunction>;
}

export class Interpreter {
  /** The program has finished, failed or run out of input. Its calls stay as they were. */
  hasEnded = false;
  readonly calls: Call[];
  readonly #code: ModuleCode;
  readonly #globals: bigint[];
  readonly #memory: WebAssembly.Memory;
  readonly #imports: Setting['imports'];

  constructor(code: ModuleCode, { calls, globals, memory, imports }: Setting) {
    this.#code = code;
    this.calls = calls;
    this.#globals = globals;
    this.#memory = memory;
    this.#imports = imports;
  }

  /** A copy, which later instructions leave alone. */
  freeze(): State {
    return {
      calls: this.calls.map((call) => ({
        ...call,
        locals: [...call.locals],
        operands: [...call.operands],
      })),
      globals: [...this.#globals],
      memory: new DataView(this.hasEnded ? this.#memory.buffer : this.#memory.buffer.slice(0)),
    };
  }

  /** Whether no instruction is left before the debugger's next step. */
  get isBetweenSteps(): boolean {
    return this.hasEnded || nextOf(innermost(this)).op === MARK;
  }

  /** Passes the mark that starts a step. */
  beginStep(): void {
    if (this.hasEnded) return;
    const call = innermost(this);
    call.site = nextOf(call).site;
    call.next++;
  }

  execute(): Effect {
    const call = innermost(this);
    const instruction = nextOf(call);
    const operands = call.operands.splice(call.operands.length - instruction.takes);
    const popped = operands.map(({ value }) => value);
    const effect: Effect = { instruction, depth: this.calls.length, popped, accesses: [] };
    const position = call.next++;
    try {
      effect.pushed = this.#perform(call, effect);
    } catch (thrown) {
      if (!(thrown instanceof RunEnded || thrown instanceof InputNeeded)) throw thrown;
      this.hasEnded = true;
    }
    if (this.hasEnded) {
      call.next = position;
      call.operands.push(...operands);
    } else if (effect.pushed !== undefined) {
      call.operands.push({ value: effect.pushed, from: instruction });
    }
    return effect;
  }

  /** Gives the value to push, if there is one. */
  #perform(call: Call, effect: Effect): WasmValue | undefined {
    const { instruction, popped } = effect;
    const { op, index } = instruction;
    const operation = operations.get(op);
    if (operation) return operation.apply(...(popped as never[]));
    const transfer = transfers.get(op);
    if (transfer) return this.#transfer(transfer, effect);
    if (op.startsWith('memory.')) return this.#manageMemory(effect);
    if (instruction.label) return this.#control(call, instruction.label, effect);

    switch (op) {
      case 'i32.const':
      case 'i64.const':
      case 'f64.const':
        return constantOf(instruction);
      case 'local.get':
        return call.locals[index];
      case 'local.set':
      case 'local.tee':
        call.locals[index] = popped[0];
        return op === 'local.tee' ? popped[0] : undefined;
      case 'global.get':
        return this.#globals[index];
      case 'global.set':
        this.#globals[index] = BigInt(popped[0]);
        return undefined;
      case 'select':
        return popped[2] ? popped[0] : popped[1];
      case 'call':
        return this.#call(call, this.#code.functions[index], effect);
      case 'return':
      case FUNCTION_END:
        this.#return(popped[0]);
        return undefined;
      case 'drop':
      case 'nop':
        return undefined;
      default:
        throw new Error(`the machine cannot run \`${op}\``);
    }
  }

  #control(call: Call, label: Label, { instruction, popped }: Effect): WasmValue | undefined {
    const { op } = instruction;
    if (op === 'if' && !popped[0]) call.next = label.middle + 1;
    if (op === 'end' && label.result) return call.operands.pop()?.value;
    if (op === 'br' || op === 'else' || (op === 'br_if' && popped[0])) {
      // A branch keeps only the value that its block ends with.
      const result = label.result && !label.isLoop ? call.operands.pop() : undefined;
      call.operands.length = label.height;
      if (result) call.operands.push({ value: result.value, from: call.function.body[label.end] });
      call.next = (label.isLoop ? label.start : label.end) + 1;
    }
    return undefined;
  }

  #call(caller: Call, callee: WasmFunction, { popped, accesses }: Effect): WasmValue | undefined {
    if (!callee.imported) {
      caller.next--;
      this.calls.push(newCall(callee, popped));
      return undefined;
    }
    const parameters = popped.map((value, index) =>
      callee.locals[index].type === 'i32' ? Number(value) : value,
    );
    const result = this.#imports[callee.imported](...(parameters as never[])) as WasmValue;
    if (callee.imported === 'write_text') {
      accesses.push({ isWrite: false, address: unsigned(popped[0]), size: unsigned(popped[1]) });
    }
    if (!callee.result) return undefined;
    return callee.result === 'f64' ? result : BigInt(result);
  }

  #return(value: WasmValue | undefined): void {
    if (this.calls.length === 1) {
      this.hasEnded = true;
      return;
    }
    this.calls.pop();
    const caller = innermost(this);
    if (value !== undefined) caller.operands.push({ value, from: nextOf(caller) });
    caller.next++;
  }

  #transfer(transfer: Transfer, { instruction, popped, accesses }: Effect): WasmValue | undefined {
    const { isStore, size } = transfer;
    const memory = new DataView(this.#memory.buffer);
    const address = unsigned(popped[0]) + instruction.index;
    if (isStore) store(memory, transfer, address, popped[1]);
    const value = load(memory, transfer, address);
    accesses.push({ isWrite: isStore, address, size, value });
    return isStore ? undefined : value;
  }

  #manageMemory({ instruction: { op }, popped, accesses }: Effect): WasmValue | undefined {
    const [first, second, size] = popped.map(unsigned);
    const bytes = new Uint8Array(this.#memory.buffer);
    if (op === 'memory.size') return BigInt(bytes.length / PAGE_BYTES);
    if (op === 'memory.grow') return this.#grow(first);
    if (op === 'memory.copy') {
      bytes.copyWithin(first, second, second + size);
      accesses.push({ isWrite: false, address: second, size });
    } else {
      bytes.fill(second, first, first + size);
    }
    accesses.push({ isWrite: true, address: first, size });
    return undefined;
  }

  #grow(pages: number): bigint {
    try {
      return BigInt(this.#memory.grow(pages));
    } catch {
      return -1n;
    }
  }
}
