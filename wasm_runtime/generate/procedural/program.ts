/**
 * Random programs for the languages with routines, arrays and loops.
 *
 * They always end. In a wild program each call spends one unit of a global `fuel`, and does nothing
 * once that is gone; a loop either has a counter that nothing else changes, or spends fuel too. In
 * a portable program a routine calls only finished routines, or itself with a smaller count.
 */

import type { Random } from '../random.ts';
import { type Settings, someInput } from '../settings.ts';
import { Declarations } from './declarations.ts';
import { callable, Expressions, fold, holdersOf, type Scope } from './expressions.ts';
import { countingLoop, fuel, hasFuel } from './loops.ts';
import {
  assign,
  type Block,
  binary,
  block,
  type Expression,
  evaluate,
  type Features,
  increase,
  integer,
  isArray,
  type Model,
  place,
  type Routine,
  type Statement,
  scalarsOf,
  type Type,
  type Variable,
  when,
} from './model.ts';

interface Context extends Scope {
  /** Undefined in the main program. */
  routine: Routine | undefined;
  /** For each loop around this point, outermost first, what must come before a `continue`. */
  loops: Statement[][];
  /** How many more blocks may nest. */
  depth: number;
  /** The variables of the innermost block, to which a loop adds its counter. */
  declared: Variable[];
}

export function generateModel(random: Random, features: Features, settings: Settings): Model {
  return new Generator(random, features, settings).model();
}

/** The context inside a scope that declares these variables. */
function declaring(outer: Context, variables: Variable[]): Context {
  const isVisible = ({ name }: Variable): boolean => variables.every((own) => own.name !== name);
  return {
    ...outer,
    variables: [...outer.variables.filter(isVisible), ...variables],
    routines: [...outer.routines],
    indices: outer.indices.filter(({ variable }) => isVisible(variable)),
  };
}

class Generator {
  readonly #random: Random;
  readonly #features: Features;
  readonly #settings: Settings;
  readonly #risk: number;
  readonly #expressions: Expressions;
  readonly #declarations: Declarations;

  constructor(random: Random, features: Features, settings: Settings) {
    this.#random = random;
    this.#features = features;
    this.#settings = settings;
    this.#risk = settings.portable ? 0 : random.pick([0, 0, 0.03, 0.15]);
    this.#expressions = new Expressions(random, features, settings.portable, this.#risk);
    this.#declarations = new Declarations(random, features, settings);
  }

  model(): Model {
    const random = this.#random;
    const declarations = this.#declarations;
    const { portable, size } = this.#settings;
    if (this.#features.bareProgram && portable && size <= 3 && random.chance(0.08)) {
      const statements = random.chance(0.5) ? this.#print([this.#expressions.literal('int')]) : [];
      return { arrayTypes: [], globals: block(), main: block(...statements), input: [] };
    }

    const scalars = portable
      ? random.several(size > 2 ? 1 : 0, 1 + Math.ceil(size / 4), () => declarations.scalar())
      : [...this.#features.scalars, 'int' as const];
    const own = [...scalars, ...declarations.arrayTypes].map((type) => declarations.variable(type));
    const variables = [
      ...declarations.constants(this.#expressions),
      ...(portable ? [] : [fuel]),
      ...own,
    ];
    const context: Context = {
      variables,
      routines: [],
      indices: [],
      recursing: [],
      routine: undefined,
      loops: [],
      depth: Math.min(3, 1 + Math.floor(size / 4)),
      declared: [],
    };
    const [least, most] = portable ? [0, Math.min(3, Math.ceil(size / 2))] : [2, 4];
    const routines = random.several(least, most, () => this.#routine(context));

    const start = portable ? this.#starts(own) : [assign(place(fuel), integer(150))];
    const work = random.shuffled([
      ...random.several(Math.ceil(size / 2), Math.max(2, size - 1), () => this.#statement(context)),
      ...callable(context).map((routine) => this.#use(routine, context)),
    ]);
    const isEmpty = this.#features.emptyMain && size > 2 && own.length > 0 && random.chance(0.02);
    const statements = isEmpty ? [] : [...start, ...work.flat(), ...this.#printWhole(own)];
    return {
      arrayTypes: declarations.arrayTypes,
      globals: { variables, routines: portable ? routines : [fold, ...routines], statements: [] },
      main: { variables: context.declared, routines: [], statements },
      input: someInput(random, this.#settings),
    };
  }

  #expression(type: Type, context: Context): Expression {
    const deepest = this.#settings.size > 3 ? 3 : 2;
    return this.#expressions.of(type, context, this.#random.between(1, deepest));
  }

  /** No handout says what a variable holds at first, so a portable program sets them all. */
  #starts(variables: Variable[]): Statement[] {
    if (!this.#settings.portable) return [];
    return variables
      .flatMap(scalarsOf)
      .map((target) => assign(target, this.#expressions.literal(target.type)));
  }

  /** Prints variables and all their elements, so that a wrong store cannot go unseen. */
  #printWhole(variables: Variable[]): Statement[] {
    return variables.flatMap((variable) => this.#print(scalarsOf(variable)));
  }

  /** What the language cannot print is shown as 1 or 0. The items have one type. */
  #print(items: Expression[]): Statement[] {
    const { printable, conditionals } = this.#features;
    if (printable.some((type) => type === items[0].type)) return [{ kind: 'print', items }];
    return items.flatMap((item): Statement[] => {
      const condition =
        item.type === 'bool' ? item : binary(item, '<', this.#expressions.literal(item.type));
      const [yes, no] = [integer(1), integer(0)];
      if (conditionals)
        return this.#print([{ kind: 'conditional', type: 'int', condition, yes, no }]);
      const [ifTrue, ifFalse] = [yes, no].map((digit) => block(...this.#print([digit])));
      return [{ kind: 'if', condition, yes: ifTrue, no: ifFalse }];
    });
  }

  /** Makes a routine, and adds it to those that `outer` can call. */
  #routine(outer: Context): Routine {
    const { portable } = this.#settings;
    const routine = this.#heading(outer);
    // A wild routine, and those nested in it, may call it freely.
    if (!portable) outer.routines.push(routine);

    const { pure, parameters } = routine;
    const around: Context = {
      ...outer,
      variables: outer.variables.map((variable) =>
        pure ? { ...variable, locked: true } : variable,
      ),
      routines: outer.routines.filter((other) => other.pure || !pure),
      // It may be called at any time, so the indices around it promise nothing.
      indices: [],
      loops: [],
      routine,
    };
    routine.body = this.#block(declaring(around, parameters), parameters, (context) =>
      portable ? this.#portableBody(routine, context) : this.#wildBody(routine, context),
    );
    if (portable) outer.routines.push(routine);
    return routine;
  }

  #heading(outer: Context): Routine {
    const random = this.#random;
    const declarations = this.#declarations;
    const { wholeArrays, references, procedures, assignableParameters } = this.#features;
    const { portable, size } = this.#settings;
    const result = random.choose<Type | undefined>(
      [procedures && 3, () => undefined],
      [2, () => 'bool'],
      [5, () => declarations.type(wholeArrays)],
    );
    const pure = portable && (outer.routine?.pure || (result !== undefined && random.chance(0.3)));
    const countsDown = portable && size > 1 && random.chance(0.25);
    const firstReference = references && !pure ? random.between(0, 2) : Number.POSITIVE_INFINITY;
    // Compilers for real machines pass the seventh argument and the rest on the stack.
    const [least, most] = size > 4 && random.chance(0.08) ? [7, 8] : [0, 3];
    const parameters: Variable[] = declarations
      .variables(least, most, wholeArrays, outer.variables)
      .map((variable, index) => ({
        ...variable,
        byReference: index >= firstReference,
        locked: !assignableParameters,
      }));
    if (countsDown) parameters.unshift({ name: declarations.name('n'), type: 'int', locked: true });
    return { name: declarations.name('f'), parameters, result, body: block(), pure, countsDown };
  }

  #wildBody({ result }: Routine, context: Context): Statement[] {
    const work = when(hasFuel, increase(fuel, -1), ...this.#statements(context));
    if (!result) return [work];
    const last: Statement = { kind: 'return', value: this.#expressions.of(result, context, 0) };
    const mayEnd = this.#features.looseReturns && this.#random.chance(this.#risk);
    return [work, mayEnd ? when(this.#expressions.of('bool', context, 0), last) : last];
  }

  /** It shows that it was called and with what, and changes a parameter for the caller to check. */
  #portableBody(routine: Routine, context: Context): Statement[] {
    const random = this.#random;
    const { parameters, result, pure } = routine;
    const statements: Statement[] = [];
    if (!pure) {
      const shown = parameters.filter(({ type }) => !isArray(type) && random.chance(0.7));
      statements.push(...this.#printWhole(shown));
      if (shown.length === 0) statements.push(...this.#print([this.#expressions.literal('int')]));
    }
    for (const parameter of parameters.filter(({ locked }) => !locked && random.chance(0.5))) {
      const target = random.pick(scalarsOf(parameter));
      statements.push(assign(target, this.#expressions.literal(target.type)));
    }
    if (routine.countsDown) {
      const inside = { ...context, recursing: [routine] };
      const isDeeper = binary(place(parameters[0]), '>', integer(0));
      statements.push(when(isDeeper, ...this.#use(routine, inside)));
    }
    statements.push(...this.#statements(context));
    if (result) statements.push({ kind: 'return', value: this.#expression(result, context) });
    return statements;
  }

  /** Its variables hide none of `kept`: in Crux, a body and its parameters are one scope. */
  #block(outer: Context, kept: Variable[] = [], fill = this.#showingBody.bind(this)): Block {
    const random = this.#random;
    const { nesting } = this.#features;
    const { portable } = this.#settings;
    const hideable = outer.variables.filter((variable) => !kept.includes(variable));
    const variables = this.#declarations.variables(portable ? -1 : 0, 2, nesting, hideable);
    const context = { ...declaring(outer, variables), depth: outer.depth - 1, declared: variables };
    const nests =
      nesting && context.depth >= (portable ? 0 : 1) && random.chance(portable ? 0.15 : 0.4);
    const routines = nests ? random.several(1, portable ? 1 : 2, () => this.#routine(context)) : [];
    const starts = this.#starts(variables);
    const calls = callable(context).filter((routine) => portable && routines.includes(routine));
    const uses = calls.flatMap((routine) => this.#use(routine, context));
    return { variables, routines, statements: [...starts, ...uses, ...fill(context)] };
  }

  #showingBody(context: Context): Statement[] {
    const isShown = this.#settings.portable && !context.routine?.pure;
    const shown = context.declared.filter(() => isShown && this.#random.chance(0.6));
    return [...this.#statements(context), ...this.#printWhole(shown)];
  }

  #statements(context: Context): Statement[] {
    const most = this.#settings.portable ? 2 : 4;
    return this.#random.several(1, most, () => this.#statement(context)).flat();
  }

  #statement(context: Context): Statement[] {
    const random = this.#random;
    const expressions = this.#expressions;
    const nests = context.depth > 0;
    const talks = !context.routine?.pure;
    const routines = callable(context);
    const type = this.#declarations.type(this.#features.wholeArrays);
    const canChange = (wanted: Type): boolean => holdersOf(wanted, context, true).length > 0;
    const has = (test: (type: Type) => boolean): Variable[] =>
      context.variables.filter((variable) => test(variable.type) && !variable.constant);
    const [arrays, ints] = [has(isArray), has((own) => own === 'int')];
    const read = (): Statement => ({
      kind: 'read',
      target: expressions.place('int', context, 2, true),
    });
    return random.choose<Statement[]>(
      [canChange(type) && 7, () => [evaluate(expressions.assignment(type, context, 3))]],
      [talks && 5, () => this.#printSome(context)],
      [talks && canChange('int') && 1, () => random.several(1, 2, read)],
      [routines.length > 0 && 3, () => this.#use(random.pick(routines), context)],
      [
        context.indices.length > 0 && arrays.length > 0 && 5,
        () => this.#elementUse(random.pick(arrays), context),
      ],
      [nests && 3, () => [this.#if(context)]],
      [nests && ints.length > 0 && 0.7, () => [this.#guardedUse(random.pick(ints), context)]],
      [nests && 3, () => this.#loop(context)],
      [nests && this.#features.bareBlocks && 1, () => [this.#bareBlock(context)]],
      [context.loops.length > 0 ? 4 : 1, () => this.#jump(context)],
    );
  }

  #printSome(context: Context): Statement[] {
    const type = this.#declarations.scalar();
    if (this.#random.chance(0.7)) return this.#print([this.#expression(type, context)]);
    const scope = this.#expressions.operands(context);
    return this.#print([this.#expression(type, scope), this.#expression(type, scope)]);
  }

  /** Calls a routine, and does something with its result if there is one. */
  #use(routine: Routine, context: Context): Statement[] {
    const { result } = routine;
    const made = this.#expressions.call(routine, context, 2);
    if (!result) return [evaluate(made)];
    const targets = context.variables.filter(({ type, locked }) => type === result && !locked);
    const { droppedResults } = this.#features;
    return this.#random.choose<Statement[]>(
      [droppedResults && 1, () => [evaluate(made)]],
      [targets.length > 0 && 2, () => [assign(place(this.#random.pick(targets)), made)]],
      [!isArray(result) && !context.routine?.pure && 3, () => this.#print([made])],
      [
        !droppedResults && 0.01,
        () => [when(binary(made, '==', this.#expressions.literal(result)))],
      ],
    );
  }

  #if(context: Context): Statement {
    const condition = this.#expression('bool', context);
    const yes = this.#block(context);
    const no = this.#random.choose<Block | undefined>(
      [4, () => undefined],
      [3, () => this.#block(context)],
      [1, () => block(this.#if(context))],
    );
    return { kind: 'if', condition, yes, no };
  }

  /** Now and then it has only declarations, or nothing at all. */
  #bareBlock(context: Context): Statement {
    const body = this.#block(context);
    return { kind: 'block', body: this.#random.chance(0.25) ? { ...body, statements: [] } : body };
  }

  #elementUse(array: Variable, context: Context): Statement[] {
    const element = this.#expressions.element(array, context, 2);
    if (!context.routine?.pure && this.#random.chance(0.4)) return this.#print([element]);
    if (array.locked) return [];
    return [assign(element, this.#expression(element.type, this.#expressions.operands(context)))];
  }

  /** Tests a variable and then uses it as a subscript, though it may be changed in between. */
  #guardedUse(variable: Variable, context: Context): Statement {
    const range = this.#declarations.range();
    const above = binary(place(variable), '>=', integer(range.low));
    const condition = binary(above, '&&', binary(place(variable), '<=', integer(range.high)));
    const yes = this.#block({ ...context, indices: [{ variable, range }] });
    return { kind: 'if', condition, yes };
  }

  #loop(context: Context): Statement[] {
    const range = this.#declarations.range();
    const locked = !this.#random.chance(this.#risk * 3);
    const counter: Variable = { name: this.#declarations.name('i'), type: 'int', locked };
    context.declared.push(counter);
    const makeBody = (beforeContinue: Statement[]): Block =>
      this.#block({
        ...declaring(context, [counter]),
        indices: [...context.indices, { variable: counter, range }],
        loops: [...context.loops, beforeContinue],
      });
    const risk = this.#risk;
    return countingLoop(this.#random, this.#features, { counter, range, risk, makeBody });
  }

  #jump(context: Context): Statement[] {
    const { routine, loops } = context;
    const breakable = Math.min(loops.length, this.#features.maxBreak);
    const returns = routine && (routine.result || this.#features.looseReturns);
    const value = (): Expression | undefined =>
      routine?.result && this.#expression(routine.result, context);
    const jump = this.#random.choose<Statement[]>(
      [breakable > 0 && 3, () => [{ kind: 'break', loops: this.#random.between(1, breakable) }]],
      [
        loops.length > 0 && this.#features.continue && 3,
        () => [...loops[loops.length - 1], { kind: 'continue' }],
      ],
      [returns && 2, () => [{ kind: 'return', value: value() }]],
      [0.1, () => []],
    );
    return [when(this.#expression('bool', context), ...jump)];
  }
}
