/** Writes a generated program in Source. */

import {
  type Block,
  type Expression,
  isArray,
  type Model,
  type Routine,
  type Statement,
  sizeOf,
  type Type,
  type Variable,
} from '../procedural/model.ts';
import type { Random } from '../random.ts';
import { infixWriter } from './infix.ts';
import {
  joiningReads,
  LEVELS,
  loneStatement,
  outputList,
  SOURCE_FEATURES,
  SPELLING,
  targetsOf,
  topLevel,
} from './source-family.ts';
import { type Dialect, namesOf, runsOf, Writer } from './writer.ts';

export const source: Dialect = {
  features: ({ portable }) => ({
    ...SOURCE_FEATURES,
    // The handout does not say how a boolean is printed.
    printable: portable ? ['int'] : ['int', 'bool'],
    bits: portable ? 16 : 64,
    maxRank: 2,
    emptyMain: true,
  }),
  write: (model, random) => new SourceWriter(random).program(model),
};

function typeName(type: Type): string {
  if (!isArray(type)) return type === 'int' ? 'integer' : 'boolean';
  const bounds = type.dimensions.map((range) => `[${sizeOf(range)}]`);
  return `${bounds.join('')} ${typeName(type.element)}`;
}

class SourceWriter {
  readonly #random: Random;
  readonly #out: Writer;
  readonly #expression: (node: Expression) => string;

  constructor(random: Random) {
    this.#random = random;
    this.#out = new Writer(random, (remark) => `// ${remark}`);
    this.#expression = infixWriter(
      {
        levels: LEVELS,
        spelling: SPELLING,
        subscripts: (indices) => `[${indices.join('][')}]`,
        call: (name, args) => `${name}(${args.join(', ')})`,
        conditional: (condition, yes, no) => `(${yes} if ${condition} else ${no})`,
      },
      random,
    );
  }

  program(model: Model): Writer {
    this.#contents(topLevel(model));
    return this.#out;
  }

  #typedNames(variables: Variable[]): string[] {
    return runsOf(this.#random, variables, (first, next) => first.type === next.type).map(
      (run) => `${namesOf(run)} ${typeName(run[0].type)}`,
    );
  }

  #contents({ variables, routines, statements }: Block): void {
    for (const names of this.#typedNames(variables)) this.#out.line(`var ${names}`);
    for (const routine of routines) this.#routine(routine);
    for (const run of joiningReads(this.#random, statements)) this.#statement(run);
  }

  /** Writes `opening {` and the block. The caller closes it. */
  #open(opening: string, body: Block, ...owners: Statement[]): void {
    this.#out.line(`${opening} {`.trimStart(), ...owners);
    this.#out.indented(() => this.#contents(body));
  }

  #routine(routine: Routine): void {
    const parameters = this.#typedNames(routine.parameters).join(', ');
    const result = routine.result ? ` ${typeName(routine.result)}` : '';
    this.#open(`func ${routine.name}(${parameters})${result}`, routine.body);
    this.#out.line('}', routine);
  }

  #if(statement: Statement & { kind: 'if' }, opening: string): void {
    this.#open(`${opening} ${this.#expression(statement.condition)}`, statement.yes, statement);
    const next = statement.no && loneStatement(statement.no);
    if (next?.kind === 'if') this.#if(next, '} else if');
    else if (statement.no) this.#open('} else', statement.no);
  }

  #statement(run: Statement[]): void {
    const [statement] = run;
    const line = (text: string): void => this.#out.line(text, ...run);
    const expression = this.#expression;
    switch (statement.kind) {
      case 'evaluate':
        line(expression(statement.expression));
        break;
      case 'print':
        line(`print ${outputList(statement.items.map(expression))}`);
        break;
      case 'read':
        line(`input ${targetsOf(run).map(expression).join(', ')}`);
        break;
      case 'if':
        this.#if(statement, 'if');
        this.#out.line('}');
        break;
      case 'while':
        this.#open(`while ${expression(statement.condition)}`, statement.body, statement);
        this.#out.line('}');
        break;
      case 'repeat':
        this.#open('repeat', statement.body);
        line(`} until ${expression(statement.until)}`);
        break;
      case 'block':
        this.#open('', statement.body);
        this.#out.line('}');
        break;
      case 'break':
        line(
          statement.loops === 1 && this.#random.chance(0.6) ? 'break' : `break ${statement.loops}`,
        );
        break;
      case 'return':
        line(statement.value ? `return (${expression(statement.value)})` : 'return');
        break;
      default:
        throw new Error(`Source has no ${statement.kind}`);
    }
  }
}
