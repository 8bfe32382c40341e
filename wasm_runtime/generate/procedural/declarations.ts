/** Random types, names and variables for one program. */

import type { Random } from '../random.ts';
import type { Settings } from '../settings.ts';
import type { Expressions } from './expressions.ts';
import {
  type ArrayType,
  type Expression,
  type Features,
  integer,
  isArray,
  place,
  type Range,
  type Scalar,
  type Type,
  type Variable,
} from './model.ts';

/** A name that starts with a keyword tests that a scanner takes the longest match. */
const SCALAR_PREFIXES = ['x', 'x', 'y', 'y', 'z', 'z', 'sum', 'Val', 'iffy'];

export class Declarations {
  readonly arrayTypes: ArrayType[];
  readonly #random: Random;
  readonly #features: Features;
  readonly #portable: boolean;
  /** The variables that an inner one may hide: no loop or subscript depends on them. */
  readonly #hideable = new Set<string>();
  #names = 0;

  constructor(random: Random, features: Features, { portable, size }: Settings) {
    this.#random = random;
    this.#features = features;
    this.#portable = portable;
    const [least, most] = portable ? [0, size > 5 ? 2 : 1] : [2, 3];
    this.arrayTypes = random.several(least, most, () => ({
      name: this.name('Array'),
      element: this.scalar(),
      dimensions: this.#dimensions(),
    }));
  }

  name(prefix: string): string {
    return `${prefix}${++this.#names}`;
  }

  scalar(): Scalar {
    return this.#random.chance(0.4) ? 'int' : this.#random.pick(this.#features.scalars);
  }

  type(arrays: boolean | undefined): Type {
    const isWhole = arrays && this.arrayTypes.length > 0 && this.#random.chance(0.3);
    return isWhole ? this.#random.pick(this.arrayTypes) : this.scalar();
  }

  /** One dimension of some array, for a loop to count over. */
  range(): Range {
    const ranges = this.arrayTypes.flatMap(({ dimensions }) => dimensions);
    return this.#random.pick(ranges.length > 0 ? ranges : this.#dimensions());
  }

  variable(type: Type): Variable {
    if (isArray(type)) return { name: this.name('a'), type };
    const name = this.name(this.#random.pick(SCALAR_PREFIXES));
    this.#hideable.add(name);
    return { name, type };
  }

  /** Variables for one scope. Some take the name of one of `outer`. */
  variables(
    least: number,
    most: number,
    arrays: boolean | undefined,
    outer: Variable[],
  ): Variable[] {
    const random = this.#random;
    const hidden = random.shuffled(outer.filter(({ name }) => this.#hideable.has(name)));
    return random.several(least, most, () => {
      const rival = random.chance(0.3) ? hidden.pop() : undefined;
      if (!rival) return this.variable(this.type(arrays));
      return { name: rival.name, type: random.chance(0.8) ? rival.type : this.scalar() };
    });
  }

  /** The ints are small, so that some can stand for an array's bounds. */
  constants(expressions: Expressions): Variable[] {
    const random = this.#random;
    const constants: Variable[] = [];
    for (let left = this.#features.constants ? random.between(-1, 3) : 0; left > 0; left--) {
      const constant = random.choose<Expression>(
        [3, () => integer(random.between(-1, 3))],
        [2, () => expressions.literal(random.pick(['real', 'string']))],
        [constants.length > 0 && 2, () => place(random.pick(constants))],
      );
      constants.push({ name: this.name('K'), type: constant.type, locked: true, constant });
    }
    return constants;
  }

  /** A portable program sets every element before it starts, so its arrays are smaller. */
  #dimensions(): Range[] {
    const random = this.#random;
    const rank = random.between(1, this.#features.maxRank);
    const longest = this.#portable ? [4, 3, 2][rank - 1] : rank > 1 ? 4 : 8;
    return random.several(rank, rank, () => {
      const low = this.#features.anyBounds ? random.pick([-3, -2, -1, 0, 0, 1, 1, 2]) : 0;
      return { low, high: low + random.between(random.chance(0.2) ? 1 : 2, longest) - 1 };
    });
  }
}
