/** Writes a generated program in any edition of Crux. */

import {
  type Block,
  type Expression,
  isArray,
  type Model,
  type Routine,
  type Statement,
  sizeOf,
  type Variable,
} from '../procedural/model.ts';
import type { Random } from '../random.ts';
import type { CruxEdition } from './crux-editions.ts';
import { COMPARISONS, infixWriter } from './infix.ts';
import { type Dialect, Writer } from './writer.ts';

const OPPOSITES: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

export function cruxDialect(edition: CruxEdition): Dialect {
  return {
    features: ({ portable }) => ({
      scalars: ['int', 'bool'],
      printable: ['int', 'bool'],
      bits: portable ? 32 : 64,
      loops: [edition.loop === 'for' ? 'for' : 'while'],
      maxRank: 1,
      procedures: true,
      droppedResults: true,
      assignableParameters: true,
      ...edition.jumps,
    }),
    write: (model, random) => new CruxWriter(edition, random).program(model),
    prompt: 'int?',
  };
}

function opposite(condition: Expression): Expression {
  if (condition.kind === 'binary' && condition.operator in OPPOSITES)
    return { ...condition, operator: OPPOSITES[condition.operator] };
  return { kind: 'unary', type: 'bool', operator: '!', operand: condition };
}

class CruxWriter {
  readonly #edition: CruxEdition;
  readonly #out: Writer;
  readonly #expression: (node: Expression) => string;

  constructor(edition: CruxEdition, random: Random) {
    this.#edition = edition;
    this.#out = new Writer(random, (remark) => `// ${remark}`);
    this.#expression = infixWriter(
      {
        levels: [['='], COMPARISONS, ['+', '-', '||'], ['*', '/', '&&'], ['!']],
        spelling: edition.spelling ?? {},
        subscripts: ([index]) => `[${index}]`,
        call: (name, args) => this.#call(name, args.join(', ')),
      },
      random,
    );
  }

  program({ globals, main }: Model): Writer {
    for (const variable of globals.variables) this.#declaration(variable);
    for (const routine of globals.routines) this.#function(routine);
    this.#function({ name: 'main', parameters: [], result: undefined, body: main });
    return this.#out;
  }

  #declaration({ name, type }: Variable): void {
    const { array, variable, typed } = this.#edition;
    if (isArray(type)) this.#out.line(`${array(name, type.element, sizeOf(type.dimensions[0]))};`);
    else this.#out.line(`${variable}${typed(name, type)};`);
  }

  #function({ name, parameters, result, body }: Routine): void {
    const { heading, typed } = this.#edition;
    const list = parameters.map((parameter) => typed(parameter.name, `${parameter.type}`));
    this.#out.line(`${heading(name, list.join(', '), result && `${result}`)} {`);
    this.#block(body);
  }

  #block({ variables, statements }: Block, closing = '}'): void {
    this.#out.indented(() => {
      for (const variable of variables) this.#declaration(variable);
      for (const statement of statements) this.#statement(statement);
    });
    this.#out.line(closing);
  }

  #call(name: string, args = ''): string {
    return `${this.#edition.beforeCall ?? ''}${name}(${args})`;
  }

  #statement(statement: Statement): void {
    const line = (text: string): void => this.#out.line(text, statement);
    const expression = this.#expression;
    const { beforeAssignment = '', loop } = this.#edition;
    switch (statement.kind) {
      case 'evaluate': {
        const isAssignment = statement.expression.kind === 'assign';
        line(`${isAssignment ? beforeAssignment : ''}${expression(statement.expression)};`);
        break;
      }
      case 'print': {
        const calls = statement.items.map((item) =>
          this.#call(item.type === 'int' ? 'printInt' : 'printBool', expression(item)),
        );
        line(`${calls.join(`; ${this.#call('printChar', '32')}; `)}; ${this.#call('println')};`);
        break;
      }
      case 'read':
        line(`${beforeAssignment}${expression(statement.target)} = ${this.#call('readInt')};`);
        break;
      case 'if':
        line(`if ${expression(statement.condition)} {`);
        this.#block(statement.yes, statement.no && '} else {');
        if (statement.no) this.#block(statement.no);
        break;
      case 'while':
        if (loop === 'loop') {
          this.#out.line('loop {');
          this.#out.indented(() =>
            line(`if ${expression(opposite(statement.condition))} { break; }`),
          );
        } else {
          line(`while ${expression(statement.condition)} {`);
        }
        this.#block(statement.body);
        break;
      case 'for': {
        const { start, condition, step, body } = statement;
        line(`for (${[start, condition, step].map(expression).join('; ')}) {`);
        this.#block(body);
        break;
      }
      case 'return':
        line(`return ${statement.value ? expression(statement.value) : ''};`);
        break;
      case 'break':
      case 'continue':
        line(`${statement.kind};`);
        break;
      default:
        throw new Error(`Crux has no ${statement.kind}`);
    }
  }
}
