/**
 * Takes a run to a given step at the engine's speed, and hands it to the interpreter there.
 *
 * An engine shows its memory and globals, but not its locals or operand stack. So the module is
 * assembled again, with every instruction as it was and these added:
 *
 * - Each step counts down a global.
 * - A value that must wait under a call, like the first term of `f(1) + f(2)`, is copied to a local.
 * - After each step and call, if the count is zero, the function passes its position and locals to
 *   JavaScript and returns. So does its caller in turn, until every call has been handed over.
 */

import { isStackOverflow, RunEnded } from '../../run/failure.ts';
import { createImports, type ProgramExports } from '../../run/imports.ts';
import type { InputReader } from '../../run/input.ts';
import { InputNeeded } from '../../run/input-bytes.ts';
import type { Output } from '../../run/output.ts';
import {
  assemble,
  type Body,
  type Bytes,
  blockType,
  constant,
  encode,
  integer,
  OPCODES,
} from './assembler.ts';
import {
  type Instruction,
  MARK,
  type ModuleCode,
  type ValueType,
  type WasmFunction,
  type WasmValue,
} from './code.ts';
import { Interpreter, type Setting } from './interpreter.ts';
import { operations } from './operations.ts';
import { type Call, newCall, nextOf } from './state.ts';

const COUNTDOWN = 'countdown';
const SAVED_TYPES: ValueType[] = ['i32', 'i64', 'f64'];
const SAVERS: WasmFunction[] = SAVED_TYPES.map((type) => ({
  name: '',
  imported: `save_${type}`,
  locals: [{ name: '', type }],
  parameterCount: 1,
  body: [],
  line: -1,
}));

/** The debugger has the output already. */
const DISCARD: Output = { writeByte() {}, writeAscii() {}, writeBytes() {} };

type Exports = ProgramExports & Record<string, { value: number }>;

export class FastForward {
  readonly #code: ModuleCode;
  readonly #input: InputReader;
  readonly #module: WebAssembly.Module;
  /** The local to which each waiting value is copied. */
  readonly #copies = new Map<Instruction, number>();
  /** How many locals each function hands over. */
  readonly #localCounts = new Map<WasmFunction, number>();

  constructor(code: ModuleCode, input: InputReader) {
    this.#code = code;
    this.#input = input;
    const functions = [...SAVERS, ...code.functions];
    const globals = [...code.globals, { name: COUNTDOWN, initial: 0 }];
    const indexes = new Map(code.functions.map((subject, index) => [subject, index]));
    const bytes = assemble({ ...code, functions, globals }, (subject) =>
      this.#instrument(subject, indexes.get(subject) ?? 0),
    );
    this.#module = new WebAssembly.Module(bytes as BufferSource);
  }

  /** Before the first instruction. */
  start(): Interpreter {
    return new Interpreter(
      this.#code,
      this.#instantiate([]).setting([newCall(this.#code.entry, [])]),
    );
  }

  /** With `step` steps taken and the next about to start, or at the end if the run is shorter. */
  to(step: number): Interpreter {
    const saved: WasmValue[] = [];
    const { program, setting } = this.#instantiate(saved);
    program[COUNTDOWN].value = step + 1;
    try {
      program.main();
    } catch (thrown) {
      // The added locals can fill the engine's stack. The interpreter's has no limit.
      if (isStackOverflow(thrown)) return this.#interpretTo(step);
      if (!(thrown instanceof RunEnded || thrown instanceof InputNeeded)) throw thrown;
    }
    if (saved.length > 0) return new Interpreter(this.#code, setting(this.#restore(saved)));
    const taken = step + 1 - program[COUNTDOWN].value;
    const machine = taken > 0 ? this.to(taken - 1) : this.start();
    if (taken > 0) machine.beginStep();
    while (!machine.isBetweenSteps) machine.execute();
    return machine;
  }

  #interpretTo(step: number): Interpreter {
    const machine = this.start();
    for (let taken = 0; ; taken++) {
      while (!machine.isBetweenSteps) machine.execute();
      if (taken === step || machine.hasEnded) return machine;
      machine.beginStep();
    }
  }

  #instantiate(saved: WasmValue[]): { program: Exports; setting(calls: Call[]): Setting } {
    const { data, globals } = this.#code;
    const input = this.#input;
    const imports = createImports({ input, output: DISCARD, memory: () => program.memory });
    const glassbox = {
      ...imports,
      // Formatting what nobody reads would take most of a talkative program's time.
      ...Object.fromEntries(['int', 'real', 'fixed'].map((type) => [`write_${type}`, () => {}])),
      save_i32: (value: number) => saved.push(BigInt(value)),
      save_i64: (value: bigint) => saved.push(value),
      save_f64: (value: number) => saved.push(value),
    };
    const program = new WebAssembly.Instance(this.#module, { glassbox }).exports as Exports;
    new Uint8Array(program.memory.buffer).set(data.bytes, data.address);
    input.position = 0;
    const setting = (calls: Call[]): Setting => ({
      calls,
      globals: globals.map(({ name }) => BigInt(program[name].value)),
      memory: program.memory,
      imports,
    });
    return { program, setting };
  }

  /** `saved` has each call's position, function and locals, innermost call first. */
  #restore(saved: WasmValue[]): Call[] {
    const calls: Call[] = [];
    for (let at = 0; at < saved.length; ) {
      const next = Number(saved[at++]);
      const subject = this.#code.functions[Number(saved[at++])];
      const locals = saved.slice(at, at + (this.#localCounts.get(subject) ?? 0));
      at += locals.length;
      const call = { ...newCall(subject, locals), next, site: subject.body[next].site };
      call.operands = (nextOf(call).waiting ?? []).map((from) => ({
        value: locals[this.#copies.get(from) ?? 0],
        from,
      }));
      calls.push(call);
    }
    return calls.reverse();
  }

  #callsRoutine({ op, index }: Instruction): boolean {
    return op === 'call' && this.#code.functions[index].routine !== undefined;
  }

  /** Gives the types of the added locals. Values of one type at one height share a local. */
  #planCopies({ body, locals }: WasmFunction): ValueType[] {
    const shared = new Map<string, number>();
    const types: ValueType[] = [];
    for (const call of body.filter((instruction) => this.#callsRoutine(instruction))) {
      for (const [height, from] of (call.waiting ?? []).entries()) {
        const key = `${from.gives} ${height}`;
        const local = shared.get(key) ?? locals.length + types.push(from.gives ?? 'i32') - 1;
        shared.set(key, local);
        this.#copies.set(from, local);
      }
    }
    return types;
  }

  #instrument(subject: WasmFunction, index: number): Body {
    const extraLocals = this.#planCopies(subject);
    const types = [...subject.locals.map(({ type }) => type), ...extraLocals];
    this.#localCounts.set(subject, types.length);
    const save = (type: ValueType): Bytes => [OPCODES.call, SAVED_TYPES.indexOf(type)];
    const bytes = [
      // A function that is to stop branches out of this block, with its position.
      [OPCODES.block, blockType('i32')],
      subject.body.map((instruction, position) => this.#encode(instruction, position)),
      [OPCODES.end, save('i32')],
      [constant('i32', index), save('i32')],
      types.map((type, local) => [OPCODES['local.get'], integer(local), save(type)]),
      subject.result ? constant(subject.result, 0) : [],
    ];
    return { extraLocals, bytes };
  }

  #encode(instruction: Instruction, position: number): Bytes {
    const countdown = integer(this.#code.globals.length);
    const get = [OPCODES['global.get'], countdown];
    const opcodeOf = (op: string): Bytes => operations.get(op)?.opcode ?? [];
    const isMark = instruction.op === MARK;
    const bytes = [
      isMark
        ? [get, constant('i32', 1), opcodeOf('i32.sub'), OPCODES['global.set'], countdown]
        : encode(instruction, SAVERS.length),
    ];
    if (isMark || this.#callsRoutine(instruction)) {
      const stop = [constant('i32', position), OPCODES.br, integer(instruction.nesting + 1)];
      bytes.push([get, opcodeOf('i32.eqz'), OPCODES.if, blockType(), stop, OPCODES.end]);
    }
    const copy = this.#copies.get(instruction);
    return copy === undefined ? bytes : [bytes, OPCODES['local.tee'], integer(copy)];
  }
}
