/**
 * Reads the listing of an unoptimised module, as core/backend/text prints it: one instruction a
 * line. Like a validator, it follows the operand stack through each function, which tells it where
 * each branch lands and which values wait under each call.
 */

import {
  FUNCTION_END,
  type Instruction,
  type Label,
  MARK,
  type ModuleCode,
  type ValueType,
  type WasmFunction,
} from './code.ts';
import { operations, transfers } from './operations.ts';

/** How many operands the instructions pop that have no table of their own. */
const OPERANDS: Record<string, number | undefined> = {
  'local.set': 1,
  'local.tee': 1,
  'global.set': 1,
  drop: 1,
  if: 1,
  br_if: 1,
  select: 3,
  'memory.grow': 1,
  'memory.copy': 3,
  'memory.fill': 3,
};

export function isMarkLine(line: string): boolean {
  return /^\s*nop {2};; step \d+$/.test(line);
}

/** The first `routineCount` functions with bodies are the program's routines, in order. */
export function readModule(lines: string[], routineCount: number): ModuleCode {
  const functions: WasmFunction[] = [];
  const globals: ModuleCode['globals'] = [];
  const pages = { initial: 0, maximum: 0 };
  let data = { address: 0, bytes: new Uint8Array() };
  let entryName = '';
  let defined = 0;
  for (const [line, text] of lines.entries()) {
    const kind = /^ {2}\((\w+)/.exec(text)?.[1];
    if (!kind) continue;
    const name = /\$[^\s)]+/.exec(text)?.[0] ?? '';
    const numbers = (text.match(/(?<= )\d+/g) ?? []).map(Number);
    if (kind === 'import') {
      functions.push({ ...readHeading(text, name, line), imported: text.split('"')[3] });
    } else if (kind === 'func') {
      const routine = defined < routineCount ? defined++ : undefined;
      functions.push({ ...readHeading(text, name, line), routine });
    } else if (kind === 'memory') [pages.initial, pages.maximum] = numbers;
    else if (kind === 'global') globals.push({ name, initial: numbers[0] });
    else if (kind === 'export') entryName = name;
    else if (kind === 'data') data = { address: numbers[0], bytes: readData(lines.slice(line)) };
  }

  const indexes = { functions: indexByName(functions), globals: indexByName(globals) };
  for (const defined of functions.filter(({ imported }) => !imported)) {
    new BodyReader(defined, functions, indexes).read(lines);
  }
  return {
    functions,
    entry: functions[lookUp(indexes.functions, entryName)],
    globals,
    pages,
    data,
  };
}

function readHeading(text: string, name: string, line: number): WasmFunction {
  const locals = [...text.matchAll(/\(param (\S+) (\w+)\)/g)].map(([, name, type]) => ({
    name,
    type: type as ValueType,
  }));
  return { name, locals, parameterCount: locals.length, result: resultIn(text), body: [], line };
}

function resultIn(text: string): ValueType | undefined {
  return /\(result (\w+)\)/.exec(text)?.[1] as ValueType | undefined;
}

function readData(lines: string[]): Uint8Array<ArrayBuffer> {
  const text = lines
    .map((line) => line.split('"')[1] ?? '')
    .join('')
    .replace(/\\(..)/g, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

function indexByName(items: { name: string }[]): Map<string, number> {
  return new Map(items.map(({ name }, index) => [name, index]));
}

function lookUp(indexes: Map<string, number>, name: string): number {
  const index = indexes.get(name);
  if (index === undefined) throw new Error(`the listing does not declare ${name}`);
  return index;
}

class BodyReader {
  readonly #function: WasmFunction;
  readonly #functions: WasmFunction[];
  readonly #indexes: Record<'functions' | 'globals', Map<string, number>>;
  readonly #locals: Map<string, number>;
  readonly #labels: Label[] = [];
  /** The instructions whose values would be on the operand stack. */
  readonly #stack: Instruction[] = [];
  #site = -1;

  constructor(
    subject: WasmFunction,
    functions: WasmFunction[],
    indexes: Record<'functions' | 'globals', Map<string, number>>,
  ) {
    this.#function = subject;
    this.#functions = functions;
    this.#indexes = indexes;
    this.#locals = indexByName(subject.locals);
  }

  read(lines: string[]): void {
    const { body, locals } = this.#function;
    for (let line = this.#function.line + 1; body.at(-1)?.op !== FUNCTION_END; line++) {
      const [code, ...remarks] = lines[line].trim().split('  ;; ');
      const [op] = code.split(' ', 1);
      const argument = code.slice(op.length + 1);
      const comment = remarks.join('  ;; ');
      if (op === ';;') continue;
      if (op === '(local') {
        const [name, type] = argument.slice(0, -1).split(' ');
        this.#locals.set(name, locals.push({ name, type: type as ValueType }) - 1);
        continue;
      }
      const isMark = op === 'nop' && isMarkLine(lines[line]);
      if (isMark) this.#site = Number(comment.split(' ')[1]);
      const instruction: Instruction = {
        op: isMark ? MARK : op,
        argument,
        comment,
        line,
        index: 0,
        site: this.#site,
        nesting: this.#labels.length,
        takes: OPERANDS[op] ?? 0,
      };
      this.#resolve(instruction);
      this.#followStack(instruction);
      body.push(instruction);
    }
  }

  /** Fills in what the instruction names, pops and pushes. */
  #resolve(instruction: Instruction): void {
    const { op, argument } = instruction;
    const [family, verb] = op.split('.');
    const operation = operations.get(op);
    const transfer = transfers.get(op);
    if (operation) {
      instruction.takes = operation.takes;
      instruction.gives = operation.gives;
    } else if (transfer) {
      instruction.index = Number(argument.replace('offset=', ''));
      instruction.takes = transfer.isStore ? 2 : 1;
      if (!transfer.isStore) instruction.gives = transfer.type;
    } else if (verb === 'const') {
      instruction.gives = family as ValueType;
    } else if (family === 'local') {
      instruction.index = lookUp(this.#locals, argument);
      if (verb !== 'set') instruction.gives = this.#function.locals[instruction.index].type;
    } else if (family === 'global') {
      instruction.index = lookUp(this.#indexes.globals, argument);
      if (verb === 'get') instruction.gives = 'i32';
    } else if (op === 'memory.size' || op === 'memory.grow') {
      instruction.gives = 'i32';
    } else if (op === 'select') {
      instruction.gives = this.#stack.at(-2)?.gives;
    } else if (op === 'call') {
      instruction.index = lookUp(this.#indexes.functions, argument);
      const callee = this.#functions[instruction.index];
      instruction.takes = callee.parameterCount;
      instruction.gives = callee.result;
      instruction.waiting = this.#stack.slice(0, this.#stack.length - instruction.takes);
    } else if (op === 'br' || op === 'br_if') {
      instruction.label = this.#labels.findLast(({ name }) => name === argument);
    } else if (op === 'return' || op === FUNCTION_END) {
      instruction.takes = this.#function.result ? 1 : 0;
    }
  }

  #followStack(instruction: Instruction): void {
    const { op, argument, takes } = instruction;
    const stack = this.#stack;
    const position = this.#function.body.length;
    for (const [operand, from] of stack.splice(Math.max(0, stack.length - takes)).entries()) {
      from.usedBy = { instruction, operand };
    }
    const innermost = this.#labels[this.#labels.length - 1];
    if (op === 'block' || op === 'loop' || op === 'if') {
      instruction.label = {
        name: argument.split(' ')[0],
        isLoop: op === 'loop',
        start: position,
        middle: -1,
        end: -1,
        nesting: this.#labels.length,
        height: stack.length,
        result: resultIn(argument),
      };
      this.#labels.push(instruction.label);
    } else if (op === 'else' || op === 'end') {
      instruction.label = innermost;
      stack.length = innermost.height;
      if (innermost.middle < 0) innermost.middle = position;
      if (op === 'end') {
        innermost.end = position;
        instruction.gives = innermost.result;
        this.#labels.pop();
      }
    }
    if (instruction.gives) stack.push(instruction);
  }
}
