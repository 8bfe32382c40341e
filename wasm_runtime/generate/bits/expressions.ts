/** Random BITS expressions and conditions, over the places that are visible. */

import type { Random } from '../random.ts';
import { someInteger } from '../settings.ts';
import {
  type Edition,
  holdsUnion,
  isNumber,
  NUMBERS,
  type Place,
  partsOf,
  type Type,
} from './types.ts';

const COMPARISONS = ['<', '<=', '==', '!=', '>', '>='];
/** Sums and products of these are exact in the course's four-byte reals. */
const EXACT_REALS = ['0.50', '1.00', '2.00', '2.50', '3.00', '10.00'];
const WILD_REALS = ['0.25', '0.50', '1.00', '2.75', '10.01', '4000000000.00'];
const EXPONENTS = ['1.50E+01', '50.00E-02', '0.02E02'];

/** How tightly the text around an expression binds: a whole sum may stand there, a term, or less. */
const [SUM, TERM, FACTOR] = [0, 1, 2];

export class Expressions {
  readonly #random: Random;
  readonly #portable: boolean;
  readonly #edition: Edition;
  /** The chance that a divisor is left free to be zero. */
  readonly #risk: number;

  constructor(random: Random, portable: boolean, edition: Edition, risk: number) {
    this.#random = random;
    this.#portable = portable;
    this.#edition = edition;
    this.#risk = risk;
  }

  literal(type: Type): string {
    const random = this.#random;
    if (type === 'int') return String(someInteger(random, this.#portable ? 16 : 64));
    if (this.#edition === 2022 && random.chance(0.15)) return random.pick(EXPONENTS);
    return random.pick(this.#portable ? EXACT_REALS : WILD_REALS);
  }

  /** Unless the type is a number's, some visible place must have it. */
  of(type: Type, visible: Place[], depth: number, loosest = SUM): string {
    const random = this.#random;
    const places = visible.flatMap(partsOf).filter((place) => place.type === type);
    const computes = depth > 0 && !holdsUnion(type);
    // No handout says how an int field is scaled by a real.
    const scalar = isNumber(type) ? type : this.#portable ? 'int' : random.pick(NUMBERS);
    const same = (level: number): string => this.of(type, visible, depth - 1, level);
    const factor = (level: number): string => this.of(scalar, visible, depth - 1, level);
    const divisor = (): string =>
      random.chance(this.#risk) ? factor(FACTOR) : this.#safeDivisor(scalar);
    const at = (level: number, text: string): string =>
      level < loosest || random.chance(0.05) ? `(${text})` : text;
    return random.choose(
      [isNumber(type) && 1.5, () => this.literal(type)],
      [places.length > 0 && 3, () => random.pick(places).name],
      [computes && 4, () => at(SUM, `${same(SUM)} ${random.pick(['+', '-'])} ${same(TERM)}`)],
      [computes && 1, () => at(TERM, `${same(TERM)} * ${factor(FACTOR)}`)],
      [computes && 1, () => at(TERM, `${factor(TERM)} * ${same(FACTOR)}`)],
      [computes && 1, () => at(TERM, `${same(TERM)} / ${divisor()}`)],
    );
  }

  condition(visible: Place[], depth: number): string {
    const random = this.#random;
    const inner = (): string => `(${this.condition(visible, depth - 1)})`;
    return random.choose(
      [4, () => this.#comparison(visible)],
      [depth > 0 && 2, () => `${inner()} ${random.pick(['&&&', '@@@'])} ${inner()}`],
      [depth > 0 && 1, () => `~${inner()}`],
      [depth > 0 && this.#edition === 2019 && 0.5, () => `~${this.#comparison(visible)}`],
    );
  }

  /** Now and then the two sides are the same, since only that tells `<` from `<=`. */
  #comparison(visible: Place[]): string {
    const random = this.#random;
    const type = random.pick(NUMBERS);
    const places = visible
      .flatMap(partsOf)
      .filter((place) => place.type === type)
      .filter(({ name }) => this.#edition === 2022 || !name.includes('.'));
    const operand = (): string =>
      places.length > 0 && random.chance(0.7) ? random.pick(places).name : this.literal(type);
    const left = operand();
    return `${left} ${random.pick(COMPARISONS)} ${random.chance(0.15) ? left : operand()}`;
  }

  #safeDivisor(type: Type): string {
    const ints = this.#portable ? ['2', '2', '4'] : ['2', '7', '(0 - 1)'];
    const reals = this.#portable ? ['0.50', '2.00'] : WILD_REALS;
    return this.#random.pick(type === 'int' ? ints : reals);
  }
}
