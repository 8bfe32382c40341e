/**
 * Writes a generated program as one function of GNU C, to be compiled after prelude.c.
 *
 * C leaves the order of operands open, so each is stored in a temporary of a statement expression,
 * `({ ... })`. Arrays are wrapped in structs, which C copies. Routines are nested functions.
 */

import type { Original } from '../../wasm_runtime/generate/generators.ts';
import {
  type Block,
  type Expression,
  isArray,
  type Place,
  type Routine,
  type Statement,
  sizeOf,
  type Type,
} from '../../wasm_runtime/generate/procedural/model.ts';
import { Writer } from '../../wasm_runtime/generate/writers/writer.ts';

const SCALARS = { int: 'Int', bool: 'bool', real: 'Real', string: 'string' };
const typeName = (type: Type) => (isArray(type) ? type.name : SCALARS[type]);

export function writeC(name: string, original: Original): string {
  return new CWriter(original).write(name);
}

class CWriter {
  readonly #out = new Writer();
  readonly #original: Original;
  /** The label after each enclosing loop, outermost first. */
  readonly #exits: string[] = [];
  #labels = 0;

  constructor(original: Original) {
    this.#original = original;
  }

  write(name: string): string {
    const { arrayTypes, globals, main, input } = this.#original.model;
    this.#out.line(`static void ${name}(void) {`);
    for (const type of arrayTypes) {
      const sizes = type.dimensions.map((range) => `[${sizeOf(range)}]`).join('');
      this.#out.line(`typedef struct { ${typeName(type.element)} at${sizes}; } ${type.name};`);
    }
    this.#out.line(`static const int64_t input[] = {${input.join(', ')}};`);
    this.#out.line(`open_input(input, ${input.length});`);
    const closing = this.#original.endsLine ? 'putchar(10); }' : '}';
    this.#block({ ...globals, statements: [{ kind: 'block', body: main }] }, closing);
    return this.#out.text;
  }

  #block({ variables, routines, statements }: Block, closing: string): void {
    this.#out.indented(() => {
      for (const { name, type, constant } of variables)
        this.#out.line(
          `${typeName(type)} ${name}; ${constant ? `${name} = ${value(constant, 0)}` : `START(${name})`};`,
        );
      for (const routine of routines) this.#routine(routine);
      for (const statement of statements) this.#statement(statement);
    });
    this.#out.line(closing);
  }

  #routine(routine: Routine): void {
    const { name, parameters, result, body } = routine;
    const list = parameters.map(
      ({ name, type, byReference }) => `${typeName(type)} ${byReference ? '*' : ''}${name}`,
    );
    this.#out.line(`${result ? typeName(result) : 'void'} ${name}(${list.join(', ') || 'void'}) {`);
    const line = this.#original.lineOf.get(routine) ?? 0;
    this.#block(body, result ? `fail("no-value-returned", ${line}); }` : '}');
  }

  #statement(statement: Statement): void {
    const out = this.#out;
    const line = this.#original.lineOf.get(statement)!;
    switch (statement.kind) {
      case 'evaluate':
        out.line(`${value(statement.expression, line)};`);
        break;
      case 'print':
        out.line(
          statement.items
            .map((item) => `print_${item.type}(${value(item, line)});`)
            .join(" putchar(' '); "),
        );
        out.line('puts("");');
        break;
      case 'read':
        out.line(
          `read_int(${address(statement.target, line)}, "${this.#original.prompt}", ${line});`,
        );
        break;
      case 'if':
        out.line(`if (${value(statement.condition, line)}) {`);
        this.#block(statement.yes, statement.no ? '} else {' : '}');
        if (statement.no) this.#block(statement.no, '}');
        break;
      case 'while':
        this.#loop(`while (${value(statement.condition, line)}) {`, statement.body, '}');
        break;
      case 'for': {
        const parts = [statement.start, statement.condition, statement.step];
        this.#loop(
          `for (${parts.map((part) => value(part, line)).join('; ')}) {`,
          statement.body,
          '}',
        );
        break;
      }
      case 'block':
        out.line('{');
        this.#block(statement.body, '}');
        break;
      case 'repeat':
        this.#loop('do {', statement.body, `} while (!${value(statement.until, line)});`);
        break;
      case 'break':
        out.line(`goto ${this.#exits.at(-statement.loops)};`);
        break;
      case 'continue':
        out.line('continue;');
        break;
      case 'return':
        out.line(`return ${statement.value ? value(statement.value, line) : ''};`);
        break;
    }
  }

  #loop(opening: string, body: Block, closing: string): void {
    const exit = `exit${++this.#labels}`;
    this.#exits.push(exit);
    this.#out.line(opening);
    this.#block(body, `${closing} ${exit}:;`);
    this.#exits.pop();
  }
}

/** Evaluates `steps` in order into t0, t1 and so on, and then gives `result`. */
function inOrder(steps: [type: string, code: string][], result: string): string {
  const declarations = steps.map(([type, code], index) => `${type} t${index} = ${code};`);
  return `({ ${declarations.reduceRight((rest, first) => `THEN(${first}, ${rest})`, '')} ${result}; })`;
}

function address({ variable, subscripts }: Place, line: number): string {
  const { name, type, byReference } = variable;
  const whole = byReference ? name : `(&${name})`;
  if (!isArray(type) || subscripts.length === 0) return whole;
  const offsets = type.dimensions.map(({ low, high }, index): [string, string] => [
    'int64_t',
    `offset(${value(subscripts[index], line)}, ${low}, ${high}, ${line})`,
  ]);
  return inOrder(offsets, `&${whole}->at${offsets.map((_, index) => `[t${index}]`).join('')}`);
}

function value(node: Expression, line: number): string {
  const inner = (child: Expression) => value(child, line);
  const step = (child: Expression): [string, string] => [typeName(child.type), inner(child)];
  const pointer = (to: Place): [string, string] => [`${typeName(to.type)} *`, address(to, line)];
  switch (node.kind) {
    case 'literal':
      return node.type === 'int' ? `INT64_C(${node.text})` : node.text;
    case 'place':
      return `(*${address(node, line)})`;
    case 'unary':
      return `(${node.operator}${inner(node.operand)})`;
    case 'conditional':
      return `(${inner(node.condition)} ? ${inner(node.yes)} : ${inner(node.no)})`;
    case 'binary':
      if (['&&', '||'].includes(node.operator))
        return `(${inner(node.left)} ${node.operator} ${inner(node.right)})`;
      return inOrder([step(node.left), step(node.right)], operation(node, line));
    case 'assign': {
      const castsString = node.type === 'bool' && node.value.type === 'string';
      return inOrder(
        [pointer(node.target), step(node.value)],
        `*t0 = ${castsString ? '*text(t1)' : 't1'}`,
      );
    }
    case 'call': {
      const { name, parameters } = node.routine;
      const args = node.args.map((argument, index) =>
        parameters[index].byReference ? pointer(argument as Place) : step(argument),
      );
      return inOrder(args, `${name}(${args.map((_, index) => `t${index}`).join(', ')})`);
    }
  }
}

function operation(
  { operator, type, left }: Expression & { kind: 'binary' },
  line: number,
): string {
  if (operator === '/') return `divide_${type}(t0, t1, ${line})`;
  if (operator === '%') return `remainder_int(t0, t1, ${line})`;
  if (left.type === 'string') return `strcmp(text(t0), text(t1)) ${operator} 0`;
  return `t0 ${operator} t1`;
}
