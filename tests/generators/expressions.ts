/** Random well-typed expressions. */

import {
  assign,
  binary,
  block,
  call,
  type Expression,
  type Features,
  integer,
  isArray,
  type Place,
  place,
  type Range,
  type Routine,
  sizeOf,
  type Type,
  type Variable,
  when,
} from './model.ts';
import { interestingInteger, type Random } from './random.ts';

/** What is visible at a point of the program. */
export interface Scope {
  variables: Variable[];
  routines: Routine[];
  /** Ints that a loop or an `if` has just shown to be in a range, unless something changed them. */
  indices: { variable: Variable; range: Range }[];
}

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];
const REALS = ['0.0', '0.1', '0.5', '2.0', '3.75', '1e-7', '1e300'];
const STRINGS = ['""', '"a"', '"ab"', '"b"', '"Z z"'];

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

export class Expressions {
  readonly #random: Random;
  readonly #features: Features;
  /** The chance that a subscript or divisor is left free to fail. */
  readonly #risk: number;

  constructor(random: Random, features: Features, risk: number) {
    this.#random = random;
    this.#features = features;
    this.#risk = risk;
  }

  /** At depth 0 it calls none of the generated routines. */
  of(type: Type, scope: Scope, depth: number): Expression {
    const random = this.#random;
    const deep = depth > 0;
    const inner = (wanted: Type) => this.of(wanted, scope, depth - 1);
    const functions = scope.routines.filter(({ result }) => result === type);
    return random.choose<Expression>(
      [!isArray(type) && 1, () => this.#literal(type)],
      [3, () => this.place(type, scope, depth)],
      [deep && functions.length > 0 && 3, () => this.call(random.pick(functions), scope, depth)],
      [
        deep && (type === 'int' || type === 'real') && 5,
        () => this.#arithmetic(type, scope, depth),
      ],
      [deep && type === 'bool' && 6, () => this.#comparison(scope, depth)],
      [
        deep && type === 'bool' && 3,
        () => binary(inner(type), random.pick(['&&', '||']), inner(type)),
      ],
      [
        deep && type !== 'string' && !isArray(type) && 1,
        () => ({
          kind: 'unary',
          type,
          operator: type === 'bool' ? '!' : '-',
          operand: inner(type),
        }),
      ],
      [
        deep && !!this.#features.conditionals && 1,
        () => ({
          kind: 'conditional',
          type,
          condition: inner('bool'),
          yes: inner(type),
          no: inner(type),
        }),
      ],
      [
        deep && !!this.#features.assignmentExpressions && 1,
        () => this.assignment(type, scope, depth),
      ],
    );
  }

  /** Every type has an unlocked global, so there is always a place to be found. */
  place(type: Type, scope: Scope, depth: number, toChange = false): Place {
    const holdsElements = ({ type: own }: Variable) => isArray(own) && own.element === type;
    const candidates = scope.variables
      .filter((variable) => variable.type === type || holdsElements(variable))
      .filter(({ locked }) => !(toChange && locked));
    const variable = this.#random.pick(candidates);
    return variable.type === type ? place(variable) : this.element(variable, scope, depth);
  }

  element(array: Variable, scope: Scope, depth: number): Place {
    const dimensions = isArray(array.type) ? array.type.dimensions : [];
    return place(
      array,
      dimensions.map((range) => this.#subscript(range, scope, depth - 1)),
    );
  }

  assignment(type: Type, scope: Scope, depth: number): Expression {
    const target = this.place(type, scope, depth, true);
    const casts =
      type === 'bool' && this.#features.assignmentExpressions && this.#random.chance(0.3);
    const from = casts ? this.#random.pick(this.#features.scalars) : this.#widensTo(type);
    return { kind: 'assign', type, target, value: this.of(from, scope, depth - 1) };
  }

  call(routine: Routine, scope: Scope, depth: number): Expression {
    const args = routine.parameters.map(({ type, byReference }) =>
      byReference
        ? this.place(type, scope, depth - 1, true)
        : this.of(this.#widensTo(type), scope, depth - 1),
    );
    return call(routine, args);
  }

  #widensTo(type: Type): Type {
    return type === 'real' && this.#random.chance(0.3) ? 'int' : type;
  }

  #literal(type: Type): Expression {
    if (type === 'int') return integer(interestingInteger(this.#random));
    const texts = type === 'real' ? REALS : type === 'string' ? STRINGS : ['true', 'false'];
    return { kind: 'literal', type, text: this.#random.pick(texts) };
  }

  #arithmetic(type: Type, scope: Scope, depth: number): Expression {
    const remainder = type === 'int' && this.#features.remainder ? ['%'] : [];
    const operator = this.#random.pick(['+', '+', '-', '*', '/', ...remainder]);
    const left = this.of(type, scope, depth - 1);
    const safe = '/%'.includes(operator) && !this.#random.chance(this.#risk);
    const right = safe
      ? this.#within(
          this.#random.pick([
            { low: 1, high: 8 },
            { low: -4, high: -1 },
          ]),
          scope,
          depth - 1,
        )
      : this.of(this.#widensTo(type), scope, depth - 1);
    return binary(left, operator, right);
  }

  #comparison(scope: Scope, depth: number): Expression {
    const type = this.#random.pick(this.#features.scalars);
    const operator = this.#random.pick(type === 'bool' ? ['==', '!='] : COMPARISONS);
    const left = this.of(type, scope, depth - 1);
    return binary(left, operator, this.of(this.#widensTo(type), scope, depth - 1));
  }

  #within(range: Range, scope: Scope, depth: number): Expression {
    if (depth < 0 || this.#random.chance(0.5))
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
    if (offset === 0) return place(variable);
    return binary(place(variable), offset < 0 ? '-' : '+', integer(Math.abs(offset)));
  }
}
