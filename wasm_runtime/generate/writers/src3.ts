/** Writes a generated program in SRC3. */

import {
  type Block,
  type Expression,
  isArray,
  type Model,
  type Range,
  type Routine,
  type Statement,
  type Type,
  type Variable,
} from '../procedural/model.ts';
import type { Random } from '../random.ts';
import { COMPARISONS, infixWriter } from './infix.ts';
import { type Dialect, namesOf, runsOf, Writer } from './writer.ts';

export const src3: Dialect = {
  features: ({ portable }) => ({
    scalars: ['int', 'bool', 'real', 'string'],
    // The handout does not say how a bool or a real is printed.
    printable: portable ? ['int', 'string'] : ['int', 'bool', 'real', 'string'],
    bits: portable ? 32 : 64,
    loops: ['while'],
    maxRank: 3,
    maxBreak: 0,
    anyBounds: true,
    nesting: true,
    bareBlocks: true,
    constants: true,
    wholeArrays: true,
    references: true,
    droppedResults: true,
    assignableParameters: true,
    looseReturns: true,
    assignmentExpressions: true,
    remainder: true,
  }),
  write: (model, random) => new Src3Writer(model, random).program(),
};

class Src3Writer {
  readonly #model: Model;
  readonly #random: Random;
  readonly #out: Writer;
  readonly #expression: (node: Expression) => string;

  constructor(model: Model, random: Random) {
    this.#model = model;
    this.#random = random;
    this.#out = new Writer(random, (remark) => `/* /* nested */ ${remark} */`);
    this.#expression = infixWriter(
      {
        levels: [['='], ['||'], ['&&'], COMPARISONS, ['+', '-'], ['*', '/', '%'], ['!', 'negate']],
        spelling: { '=': ':=', '==': '=', '!=': '<>' },
        subscripts: (indices) => `[${indices.join(', ')}]`,
        call: (name, args) => `${name}(${args.join(', ')})`,
        literal: (text) => text.replaceAll('\\"', '""'),
      },
      random,
    );
  }

  program(): Writer {
    this.#out.line('Test;');
    this.#declarations(this.#model.globals);
    this.#block(this.#model.main, 'end');
    this.#out.line('end Test');
    return this.#out;
  }

  /** A bound is written as a constant's name where there is one of that size. */
  #bound(value: number): string {
    const digits = `${Math.abs(value)}`;
    const named = this.#model.globals.variables.find(
      ({ constant }) => constant?.kind === 'literal' && constant.text === digits,
    );
    return `${value < 0 ? '-' : ''}${named?.name ?? digits}`;
  }

  #typeName(type: Type): string {
    if (!isArray(type)) return type;
    const range = ({ low, high }: Range): string =>
      low === 0 && this.#random.chance(0.7)
        ? this.#bound(high + 1)
        : `${this.#bound(low)}..${this.#bound(high)}`;
    return `array[${type.dimensions.map(range).join(', ')}] of ${type.element}`;
  }

  #typedNames(variables: Variable[]): string[] {
    const isAlike = (first: Variable, next: Variable): boolean =>
      first.type === next.type && !first.constant && !next.constant;
    return runsOf(this.#random, variables, isAlike).map((run) => {
      const [{ type, constant }] = run;
      return `${namesOf(run)}: ${constant ? this.#expression(constant) : this.#typeName(type)}`;
    });
  }

  /** Semicolons separate declarations, so the last needs none. */
  #declarations({ variables, routines }: Block): void {
    const declarations = this.#typedNames(variables);
    for (const [index, names] of declarations.entries()) {
      const isBare = index === declarations.length - 1 && this.#random.chance(0.2);
      this.#out.line(`var ${names}${isBare ? '' : ';'}`);
    }
    for (const routine of routines) this.#subroutine(routine);
  }

  #subroutine(routine: Routine): void {
    const { name, parameters, result = 'int', body } = routine;
    const values = this.#typedNames(parameters.filter(({ byReference }) => !byReference));
    const references = this.#typedNames(parameters.filter(({ byReference }) => byReference));
    const sets = [...values, ...references.map((set, index) => (index > 0 ? set : `var ${set}`))];
    this.#out.line(`${name}(${sets.join('; ')}): ${this.#typeName(result)};`);
    this.#block(body, 'end');
    this.#out.line(`end ${name}`, routine);
  }

  #block(body: Block, closing: string): void {
    this.#out.line('begin');
    this.#out.indented(() => {
      this.#declarations(body);
      for (const statement of body.statements) this.#statement(statement);
    });
    this.#out.line(closing);
  }

  /** The body of an `if` or a `while` needs a block only if it declares something. */
  #branch(body: Block, closing: string): void {
    this.#out.indented(() => {
      if (body.variables.length + body.routines.length > 0) this.#block(body, 'end;');
      else for (const statement of body.statements) this.#statement(statement);
    });
    this.#out.line(closing);
  }

  #statement(statement: Statement): void {
    const line = (text: string): void => this.#out.line(text, statement);
    const expression = this.#expression;
    switch (statement.kind) {
      case 'evaluate':
        line(`${expression(statement.expression)};`);
        break;
      case 'print': {
        const items = statement.items.map(expression).join(', " ", ');
        line(this.#random.chance(0.15) ? `write ${items}; writeln;` : `writeln ${items};`);
        break;
      }
      case 'read':
        line(`read ${expression(statement.target)};`);
        break;
      case 'if':
        line(`if ${expression(statement.condition)} then`);
        this.#branch(statement.yes, statement.no ? 'else' : 'end if;');
        if (statement.no) this.#branch(statement.no, 'end if;');
        break;
      case 'while':
        line(`while ${expression(statement.condition)} do`);
        this.#branch(statement.body, 'end while;');
        break;
      case 'block':
        this.#block(statement.body, 'end;');
        break;
      case 'return':
        line(`return ${statement.value ? expression(statement.value) : ''};`);
        break;
      default:
        throw new Error(`SRC3 has no ${statement.kind}`);
    }
  }
}
