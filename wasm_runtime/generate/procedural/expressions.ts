/** Random well-typed expressions. */

import type { Random } from '../random.ts';
import { someInteger } from '../settings.ts';
import {
  assign,
  assignment,
  binary,
  block,
  call,
  type Expression,
  type Features,
  integer,
  isArray,
  type Place,
  place,
  plus,
  type Range,
  type Routine,
  sizeOf,
  type Type,
  type Variable,
  when,
} from './model.ts';

/** What is visible at a point of the program. */
export interface Scope {
  variables: Variable[];
  routines: Routine[];
  /** Ints that a loop or an `if` has just shown to be in a range, unless something changed them. */
  indices: { variable: Variable; range: Range }[];
  /** Set where a compiler may choose the order of evaluation, so that nothing may have effects. */
  unordered?: boolean;
  /** The routines that count down, and whose count is known to be above 0 here. */
  recursing: Routine[];
}

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const WILD_REALS = ['0.0', '0.1', '0.5', '2.0', '3.75', '1e-7', '1e300'];
/** Sums and products of these are exact at any precision. */
const EXACT_REALS = ['0.0', '0.5', '2.0', '3.75', '25e-2', '.50E+01'];
const STRINGS = ['""', '"a"', '"ab"', '"b"', '"Z z"', '"a\\"b"'];

/** `fold(value, size)` is from 0 to size - 1, which makes any int a safe subscript or divisor. */
export const fold: Routine = (() => {
  const parameters: Variable[] = ['value', 'size'].map((name) => ({ name, type: 'int' }));
  const [value, size] = parameters.map((parameter) => place(parameter));
  const rest = place({ name: 'rest', type: 'int' });
  const body = block(
    assign(rest, binary(value, '-', binary(binary(value, '/', size), '*', size))),
    when(binary(rest, '<', integer(0)), { kind: 'return', value: binary(rest, '+', size) }),
    { kind: 'return', value: rest },
  );
  return { name: 'fold', parameters, result: 'int', body: { ...body, variables: [rest.variable] } };
})();

/** The variables of a type, and the arrays with elements of it. */
export function holdersOf(type: Type, scope: Scope, toChange = false): Variable[] {
  return scope.variables
    .filter(({ type: own }) => own === type || (isArray(own) && own.element === type))
    .filter(({ locked }) => !(toChange && locked));
}

export function callable(scope: Scope): Routine[] {
  const canBePassed = ({ type, byReference }: Variable): boolean =>
    !byReference || holdersOf(type, scope, true).length > 0;
  return scope.routines.filter(
    ({ pure, parameters }) => (pure || !scope.unordered) && parameters.every(canBePassed),
  );
}

export class Expressions {
  readonly #random: Random;
  readonly #features: Features;
  readonly #portable: boolean;
  /** The chance that a subscript or divisor is left free to fail. */
  readonly #risk: number;

  constructor(random: Random, features: Features, portable: boolean, risk: number) {
    this.#random = random;
    this.#features = features;
    this.#portable = portable;
    this.#risk = risk;
  }

  /** At depth 0 it calls none of the generated routines. Each array type has a global. */
  of(type: Type, scope: Scope, depth: number): Expression {
    const random = this.#random;
    const { conditionals, assignmentExpressions } = this.#features;
    const deep = depth > 0;
    const inner = (wanted: Type): Expression => this.of(wanted, scope, depth - 1);
    const functions = callable(scope).filter(({ result }) => result === type);
    const isNumber = type === 'int' || type === 'real';
    const canAssign = !scope.unordered && holdersOf(type, scope, true).length > 0;
    return random.choose<Expression>(
      [!isArray(type) && (this.#portable && !deep ? 2 : 1), () => this.literal(type)],
      [holdersOf(type, scope).length > 0 && 3, () => this.place(type, scope, depth)],
      [deep && functions.length > 0 && 3, () => this.call(random.pick(functions), scope, depth)],
      [deep && isNumber && 7, () => this.#arithmetic(type, scope, depth)],
      [deep && type === 'bool' && 6, () => this.#comparison(scope, depth)],
      [deep && type === 'bool' && 4, () => this.#logic(scope, depth)],
      [
        deep && (isNumber || type === 'bool') && (isNumber && this.#portable ? 0.5 : 1),
        () => ({ kind: 'unary', type, operator: isNumber ? '-' : '!', operand: inner(type) }),
      ],
      [
        deep && conditionals && 1,
        () => ({
          kind: 'conditional',
          type,
          condition: inner('bool'),
          yes: inner(type),
          no: inner(type),
        }),
      ],
      [deep && assignmentExpressions && canAssign && 1, () => this.assignment(type, scope, depth)],
    );
  }

  literal(type: Type): Expression {
    if (type === 'int') return integer(someInteger(this.#random, this.#features.bits));
    const reals = this.#portable ? EXACT_REALS : WILD_REALS;
    const texts = type === 'real' ? reals : type === 'string' ? STRINGS : ['true', 'false'];
    return { kind: 'literal', type, text: this.#random.pick(texts) };
  }

  /** The type must have a holder. Inner variables come last, and are picked more often. */
  place(type: Type, scope: Scope, depth: number, toChange = false): Place {
    const holders = holdersOf(type, scope, toChange);
    const variable = this.#random.pick([...holders, ...holders.slice(-2)]);
    return variable.type === type ? place(variable) : this.element(variable, scope, depth);
  }

  element(array: Variable, scope: Scope, depth: number): Place {
    const dimensions = isArray(array.type) ? array.type.dimensions : [];
    return place(
      array,
      dimensions.map((range) => this.#subscript(range, this.operands(scope), depth - 1)),
    );
  }

  assignment(type: Type, scope: Scope, depth: number): Expression {
    const target = this.place(type, scope, depth, true);
    const casts =
      type === 'bool' && this.#features.assignmentExpressions && this.#random.chance(0.3);
    const from = casts ? this.#random.pick(this.#features.scalars) : this.#widensTo(type);
    const valueScope = target.subscripts.length > 0 ? this.operands(scope) : scope;
    return assignment(target, this.of(from, valueScope, depth - 1));
  }

  call(routine: Routine, outer: Scope, depth: number): Expression {
    const scope = routine.parameters.length > 1 ? this.operands(outer) : outer;
    const args = routine.parameters.map((parameter, index) => {
      const { type, byReference } = parameter;
      if (index === 0 && routine.countsDown) {
        const isInside = scope.recursing.includes(routine);
        return isInside ? plus(parameter, -1) : integer(this.#random.between(1, 3));
      }
      if (byReference) return this.place(type, scope, depth - 1, true);
      return this.of(this.#widensTo(type), scope, depth - 1);
    });
    return call(routine, args);
  }

  /** The scope for several expressions whose order no handout fixes. */
  operands<Outer extends Scope>(scope: Outer): Outer {
    return this.#portable ? { ...scope, unordered: true } : scope;
  }

  #widensTo(type: Type): Type {
    return type === 'real' && this.#random.chance(0.3) ? 'int' : type;
  }

  #arithmetic(type: Type, outer: Scope, depth: number): Expression {
    const scope = this.operands(outer);
    const remainder = type === 'int' && this.#features.remainder ? ['%'] : [];
    const operator = this.#random.pick(['+', '+', '-', '-', '*', '*', '/', ...remainder]);
    const left = this.of(type, scope, depth - 1);
    const isSafe = '/%'.includes(operator) && !this.#random.chance(this.#risk);
    const right = isSafe
      ? this.#divisor(type, scope, depth - 1)
      : this.of(this.#widensTo(type), scope, depth - 1);
    return binary(left, operator, right);
  }

  #divisor(type: Type, scope: Scope, depth: number): Expression {
    const random = this.#random;
    if (this.#portable)
      return integer(type === 'real' ? random.pick([2, 4]) : random.between(2, 5));
    const range = random.chance(0.5) ? { low: 1, high: 8 } : { low: -4, high: -1 };
    return this.#within(range, scope, depth);
  }

  /** Now and then the two sides are the same, since only that tells `<` from `<=`. */
  #comparison(outer: Scope, depth: number): Expression {
    const scope = this.operands(outer);
    const type = this.#random.pick(['int' as const, ...this.#features.scalars]);
    const operator = this.#random.pick(type === 'bool' ? ['==', '!='] : COMPARISONS);
    const left = this.of(type, scope, depth - 1);
    if (left.kind !== 'binary' && this.#random.chance(0.2)) return binary(left, operator, left);
    return binary(left, operator, this.of(this.#widensTo(type), scope, depth - 1));
  }

  /** Only a right operand with an effect shows whether it was evaluated. */
  #logic(scope: Scope, depth: number): Expression {
    const random = this.#random;
    const left = this.of('bool', scope, depth - 1);
    const telling = callable(scope).filter(({ result, pure }) => result === 'bool' && !pure);
    const right =
      telling.length > 0 && random.chance(0.5)
        ? this.call(random.pick(telling), scope, depth - 1)
        : this.of('bool', scope, depth - 1);
    return binary(left, random.pick(['&&', '||']), right);
  }

  #within(range: Range, scope: Scope, depth: number): Expression {
    if (this.#portable || depth < 0 || this.#random.chance(0.5))
      return integer(this.#random.between(range.low, range.high));
    const folded = call(fold, [this.of('int', scope, depth), integer(sizeOf(range))]);
    return range.low === 0 ? folded : binary(folded, '+', integer(range.low));
  }

  /** Prefers the forms whose checks an optimiser would try to drop: `i`, `i + k` and `k - i`. */
  #subscript(dimension: Range, scope: Scope, depth: number): Expression {
    const random = this.#random;
    const fitting = scope.indices.filter(({ range }) => sizeOf(range) <= sizeOf(dimension));
    if (fitting.length === 0 || random.chance(0.2)) {
      const free = depth >= 0 && random.chance(this.#risk / 4);
      return free ? this.of('int', scope, depth) : this.#within(dimension, scope, depth);
    }
    const { variable, range } = random.pick(fitting);
    const slip = random.chance(this.#risk) ? random.pick([-1, 1]) : 0;
    if (random.chance(0.2))
      return binary(integer(dimension.high + range.low + slip), '-', place(variable));
    const offset = dimension.low - range.low + slip;
    return offset === 0 ? place(variable) : plus(variable, offset);
  }
}
