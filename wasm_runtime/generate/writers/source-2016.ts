/**
 * Writes a generated program in the Source of 2016 and 2017. A portable one keeps to the handout
 * of 2017; a wild one also has 2016's small-lettered types, second dimension and longer `repeat`.
 */

import {
  type Block,
  type Expression,
  isArray,
  type Model,
  type Range,
  type Routine,
  type Scalar,
  type Statement,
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
import { type Dialect, runsOf, Writer } from './writer.ts';

export const source2016: Dialect = {
  features: ({ portable }) => ({
    ...SOURCE_FEATURES,
    printable: ['int'],
    bits: 16,
    maxRank: portable ? 1 : 2,
    anyBounds: true,
    bareProgram: true,
  }),
  endsLine: true,
  write: (model, random, { portable }) => new Source2016Writer(random, portable).program(model),
};

const elementOf = (type: Type): Scalar => (isArray(type) ? type.element : type);

class Source2016Writer {
  readonly #random: Random;
  readonly #has2016Forms: boolean;
  readonly #out: Writer;
  readonly #expression: (node: Expression) => string;

  constructor(random: Random, portable: boolean) {
    this.#random = random;
    this.#has2016Forms = !portable && random.chance(0.5);
    this.#out = new Writer(random, (remark) => `% ${remark}`);
    const divided = random.chance(0.1) ? { '=': ': =', '<=': '< =', '>=': '> =' } : undefined;
    this.#expression = infixWriter(
      {
        levels: LEVELS,
        spelling: { ...SPELLING, '=': ':=', '!=': 'not =', ...divided },
        subscripts: (indices) => `[${indices.join(', ')}]`,
        call: (name, args) => (args.length > 0 ? `${name}(${args.join(', ')})` : name),
        conditional: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
      },
      random,
    );
  }

  program(model: Model): Writer {
    this.#scope('', topLevel(model));
    return this.#out;
  }

  #typeName(type: Type): string {
    const name = elementOf(type) === 'int' ? 'Integer' : 'Boolean';
    return this.#has2016Forms ? name.toLowerCase() : name;
  }

  #declarator({ name, type }: Variable): string {
    const bounds = ({ low, high }: Range): string =>
      low === 1 && this.#random.chance(0.8) ? `${high}` : `${low}..${high}`;
    return isArray(type) ? `${name}[${type.dimensions.map(bounds).join(', ')}]` : name;
  }

  /** The grammar has no scope of declarations alone, so such a one gets an empty statement. */
  #scope(opening: string, body: Block, owner?: Statement, routine?: Routine): void {
    const { variables, routines, statements } = body;
    const out = this.#out;
    out.line(`${opening} {`.trimStart(), ...(owner ? [owner] : []));
    out.indented(() => {
      const isAlike = (first: Variable, next: Variable): boolean =>
        elementOf(first.type) === elementOf(next.type);
      for (const run of runsOf(this.#random, variables, isAlike)) {
        const names = run.map((variable) => this.#declarator(variable)).join(', ');
        out.line(`var ${names} : ${this.#typeName(run[0].type)}`);
      }
      for (const inner of routines) this.#routine(inner);
      if (statements.length === 0 && variables.length + routines.length > 0) out.line('{ }');
      this.#statements(statements);
    });
    out.line('}', ...(routine ? [routine] : []));
  }

  #routine(routine: Routine): void {
    const { name, parameters, result, body } = routine;
    const list = parameters.map((each) => `${each.name} : ${this.#typeName(each.type)}`);
    const head = list.length > 0 ? `${name}(${list.join(', ')})` : name;
    const opening = result ? `function ${head} : ${this.#typeName(result)}` : `procedure ${head}`;
    this.#scope(opening, body, undefined, routine);
  }

  /** A lone statement mostly goes without braces, unless it could capture an `else` after it. */
  #body(opening: string, body: Block, owner?: Statement, beforeElse = false): void {
    const lone = loneStatement(body);
    const captures = beforeElse && (lone?.kind === 'if' || lone?.kind === 'while');
    if (!lone || captures || this.#random.chance(0.2)) {
      this.#scope(opening, body, owner);
    } else {
      this.#out.line(opening, ...(owner ? [owner] : []));
      this.#out.indented(() => this.#statement([lone]));
    }
  }

  #exit(loops: number): string {
    return loops === 1 && this.#random.chance(0.6) ? 'exit' : `exit ${loops}`;
  }

  #if(statement: Statement & { kind: 'if' }): void {
    const { yes, no } = statement;
    const condition = this.#expression(statement.condition);
    const lone = loneStatement(yes);
    if (!no && lone?.kind === 'break' && this.#random.chance(0.5)) {
      this.#out.line(`${this.#exit(lone.loops)} when ${condition}`, statement);
      return;
    }
    this.#body(`if ${condition} then`, yes, statement, no !== undefined);
    if (no) this.#body('else', no);
  }

  #repeat(body: Block): void {
    if (this.#has2016Forms && body.variables.length + body.routines.length === 0) {
      this.#out.line('repeat');
      this.#out.indented(() => this.#statements(body.statements));
    } else {
      this.#body('repeat', body);
    }
  }

  #statements(statements: Statement[]): void {
    for (const run of joiningReads(this.#random, statements)) this.#statement(run);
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
        line(`write ${outputList(statement.items.map(expression))}`);
        break;
      case 'read':
        line(`read ${targetsOf(run).map(expression).join(', ')}`);
        break;
      case 'if':
        this.#if(statement);
        break;
      case 'while':
        this.#body(`while ${expression(statement.condition)} do`, statement.body, statement);
        break;
      case 'repeat':
        this.#repeat(statement.body);
        line(`until ${expression(statement.until)}`);
        break;
      case 'block':
        this.#scope('', statement.body);
        break;
      case 'break':
        line(this.#exit(statement.loops));
        break;
      case 'return':
        line(statement.value ? `return with ${expression(statement.value)}` : 'return');
        break;
      default:
        throw new Error(`Source has no ${statement.kind}`);
    }
  }
}
