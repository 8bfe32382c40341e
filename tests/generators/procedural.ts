/**
 * Random programs for the languages with routines, arrays and loops.
 *
 * They always end. Each call spends one unit of a global `fuel`, and does nothing once that is
 * gone. A loop either has a counter that nothing else changes, or spends fuel too.
 */

import { Expressions, fold, type Scope } from './expressions.ts';
import {
  type ArrayType,
  assign,
  type Block,
  binary,
  block,
  type Expression,
  type Features,
  increase,
  integer,
  isArray,
  type Model,
  place,
  type Range,
  type Routine,
  type Statement,
  type Type,
  type Variable,
  when,
} from './model.ts';
import { inputIntegers, Random } from './random.ts';

interface Context extends Scope {
  /** Undefined in the main program. */
  routine: Routine | undefined;
  /** For each loop around this point, outermost first, the statement that moves its counter. */
  steps: Statement[];
  /** How many more blocks may nest. */
  depth: number;
}

const fuel: Variable = { name: 'fuel', type: 'int', locked: true };
const hasFuel = binary(place(fuel), '>', integer(0));

export function generateModel(seed: number, features: Features): Model {
  return new Generator(new Random(seed), features).model();
}

class Generator {
  readonly #random: Random;
  readonly #features: Features;
  readonly #risk: number;
  readonly #expressions: Expressions;
  readonly #arrayTypes: ArrayType[];
  #names = 0;

  constructor(random: Random, features: Features) {
    this.#random = random;
    this.#features = features;
    this.#risk = random.pick([0, 0, 0.03, 0.15]);
    this.#expressions = new Expressions(random, features, this.#risk);
    const elements = ['int' as const, ...random.several(1, 2, () => random.pick(features.scalars))];
    this.#arrayTypes = elements.map((element) => ({
      name: this.#name('Array'),
      element,
      dimensions: random.several(1, features.maxRank, () => this.#range()),
    }));
  }

  model(): Model {
    const types = [...this.#features.scalars, 'int' as const, ...this.#arrayTypes];
    const variables = [fuel, ...types.map((type) => this.#variable(type))];
    const context: Context = {
      variables: [...variables],
      routines: [],
      indices: [],
      routine: undefined,
      steps: [],
      depth: 3,
    };
    const routines = this.#random.several(2, 4, () => this.#routine(context));
    const start = assign(place(fuel), integer(150));
    const work = this.#random.several(5, 9, () => this.#statement(context)).flat();
    const statements = [start, ...work, ...variables.map(printWhole)];
    return {
      arrayTypes: this.#arrayTypes,
      main: { variables, routines: [fold, ...routines], statements },
      input: inputIntegers(this.#random),
    };
  }

  #name(prefix: string): string {
    return `${prefix}${++this.#names}`;
  }

  #range(): Range {
    const low = this.#features.anyBounds ? this.#random.between(-3, 2) : 0;
    return { low, high: low + this.#random.between(0, this.#features.maxRank > 1 ? 3 : 7) };
  }

  #type(arrays: boolean | undefined): Type {
    if (arrays && this.#random.chance(0.3)) return this.#random.pick(this.#arrayTypes);
    return this.#random.pick(['int', ...this.#features.scalars]);
  }

  #variable(type: Type): Variable {
    return { name: this.#name(isArray(type) ? 'a' : 'v'), type };
  }

  #expression(type: Type, context: Context): Expression {
    return this.#expressions.of(type, context, this.#random.between(1, 3));
  }

  /** Adds the routine to `outer` first, so that it and those nested in it can call it. */
  #routine(outer: Context): Routine {
    const random = this.#random;
    const { wholeArrays, references, procedures, assignableParameters, looseReturns } =
      this.#features;
    const firstReference = references ? random.between(0, 3) : Number.POSITIVE_INFINITY;
    const parameters = random
      .several(0, 3, () => this.#variable(this.#type(wholeArrays)))
      .map((variable, index) => ({
        ...variable,
        byReference: index >= firstReference,
        locked: !assignableParameters,
      }));
    const result = procedures && random.chance(0.3) ? undefined : this.#type(wholeArrays);
    const routine: Routine = { name: this.#name('f'), parameters, result, body: block() };
    outer.routines.push(routine);

    // It may be called at any time, so the indices around it promise nothing.
    const variables = [...outer.variables, ...parameters];
    const context = { ...outer, variables, indices: [], steps: [], routine };
    const body = this.#block(context);
    const statements = [when(hasFuel, increase(fuel, -1), ...body.statements)];
    if (result) {
      const last: Statement = { kind: 'return', value: this.#expressions.of(result, context, 0) };
      const mayEnd = looseReturns && random.chance(this.#risk);
      statements.push(mayEnd ? when(this.#expressions.of('bool', context, 0), last) : last);
    }
    routine.body = { ...body, statements };
    return routine;
  }

  #block(outer: Context): Block {
    const { nesting } = this.#features;
    const variables = this.#random.several(0, 2, () => this.#variable(this.#type(nesting)));
    const context = {
      ...outer,
      variables: [...outer.variables, ...variables],
      routines: [...outer.routines],
      depth: outer.depth - 1,
    };
    const nests = nesting && context.depth > 0 && this.#random.chance(0.4);
    const routines = nests ? this.#random.several(1, 2, () => this.#routine(context)) : [];
    const statements = this.#random.several(1, 4, () => this.#statement(context)).flat();
    return { variables, routines, statements };
  }

  #statement(context: Context): Statement[] {
    const random = this.#random;
    const expressions = this.#expressions;
    const nests = context.depth > 0;
    const callable = context.routines.filter(
      ({ result }) => !result || this.#features.droppedResults,
    );
    const evaluate = (expression: Expression): Statement[] => [{ kind: 'evaluate', expression }];
    const item = () => this.#expression(this.#type(false), context);
    return random.choose<Statement[]>(
      [
        8,
        () => evaluate(expressions.assignment(this.#type(this.#features.wholeArrays), context, 3)),
      ],
      [4, () => [{ kind: 'print', items: random.several(1, 2, item) }]],
      [1, () => [{ kind: 'read', target: expressions.place('int', context, 2, true) }]],
      [
        callable.length > 0 && 3,
        () => evaluate(expressions.call(random.pick(callable), context, 2)),
      ],
      [context.indices.length > 0 && 5, () => [this.#elementUse(context)]],
      [nests && 2, () => [this.#if(context)]],
      [nests && 1, () => [this.#guardedUse(context)]],
      [nests && 3, () => [this.#loop(context)]],
      [2, () => this.#jump(context)],
    );
  }

  #if(context: Context): Statement {
    const condition = this.#expression('bool', context);
    const yes = this.#block(context);
    return {
      kind: 'if',
      condition,
      yes,
      no: this.#random.chance(0.5) ? this.#block(context) : undefined,
    };
  }

  #elementUse(context: Context): Statement {
    const array = this.#random.pick(context.variables.filter(({ type }) => isArray(type)));
    const element = this.#expressions.element(array, context, 2);
    if (this.#random.chance(0.4)) return { kind: 'print', items: [element] };
    return assign(element, this.#expression(element.type, context));
  }

  #dimension(): Range {
    return this.#random.pick(this.#random.pick(this.#arrayTypes).dimensions);
  }

  /** Tests a variable and then uses it as a subscript, though it may be changed in between. */
  #guardedUse(context: Context): Statement {
    const variable = this.#random.pick(context.variables.filter(({ type }) => type === 'int'));
    const range = this.#dimension();
    const above = binary(place(variable), '>=', integer(range.low));
    const condition = binary(above, '&&', binary(place(variable), '<=', integer(range.high)));
    return {
      kind: 'if',
      condition,
      yes: this.#block({ ...context, indices: [{ variable, range }] }),
    };
  }

  /** Counts over one dimension of an array, up or down, and at some risk a step too far. */
  #loop(context: Context): Statement {
    const random = this.#random;
    const range = this.#dimension();
    const tame = !random.chance(this.#risk * 3);
    const counter = { ...this.#variable('int'), locked: tame };
    const direction = random.pick([1, 1, -1]);
    const [first, last] = direction > 0 ? [range.low, range.high] : [range.high, range.low];
    const limit = last + (random.chance(this.#risk) ? direction : 0);
    const [strictly, beyond] = direction > 0 ? ['<', '>'] : ['>', '<'];
    const step = increase(counter, direction * random.pick([1, 1, 1, 2]));

    const body = this.#block({
      ...context,
      variables: [...context.variables, counter],
      indices: [...context.indices, { variable: counter, range }],
      steps: [...context.steps, step],
    });
    const spend = tame ? [] : this.#spendFuel(context);
    body.statements = [...spend, ...body.statements, step];

    const test = (operator: string, bound: number) =>
      binary(place(counter), operator, integer(bound));
    const loop = random.choose<Statement>(
      [1, () => ({ kind: 'while', condition: test(`${strictly}=`, limit), body })],
      [1, () => ({ kind: 'while', condition: test(strictly, limit + direction), body })],
      [!!this.#features.repeat && 1, () => ({ kind: 'repeat', body, until: test(beyond, limit) })],
    );
    // Crux has no bare block, so an `if` gives the counter its scope.
    const yes = { ...block(assign(place(counter), integer(first)), loop), variables: [counter] };
    return { kind: 'if', condition: { kind: 'literal', type: 'bool', text: 'true' }, yes };
  }

  #spendFuel(context: Context): Statement[] {
    const leave: Statement =
      this.#features.maxBreak > 0
        ? { kind: 'break', loops: 1 }
        : {
            kind: 'return',
            value: this.#expressions.of(context.routine?.result ?? 'int', context, 0),
          };
    return [when(binary(place(fuel), '<=', integer(0)), leave), increase(fuel, -1)];
  }

  #jump(context: Context): Statement[] {
    const { routine, steps } = context;
    const breakable = Math.min(steps.length, this.#features.maxBreak);
    const returns = routine && (routine.result || this.#features.looseReturns);
    const value = () => routine?.result && this.#expression(routine.result, context);
    const jump = this.#random.choose<Statement[]>(
      [breakable > 0 && 2, () => [{ kind: 'break', loops: this.#random.between(1, breakable) }]],
      [
        steps.length > 0 && !!this.#features.continue && 2,
        () => [steps.at(-1)!, { kind: 'continue' }],
      ],
      [!!returns && 2, () => [{ kind: 'return', value: value() }]],
      [0.1, () => []],
    );
    return [when(this.#expression('bool', context), ...jump)];
  }
}

/** Prints a variable, or all its elements, so that a wrong store cannot go unseen. */
function printWhole(variable: Variable): Statement {
  let subscripts: Expression[][] = [[]];
  for (const { low, high } of isArray(variable.type) ? variable.type.dimensions : []) {
    const indices = Array.from({ length: high - low + 1 }, (_, offset) => integer(low + offset));
    subscripts = subscripts.flatMap((before) => indices.map((index) => [...before, index]));
  }
  return { kind: 'print', items: subscripts.map((list) => place(variable, list)) };
}
