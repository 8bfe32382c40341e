/** The records and unions of one generated BITS program. */

import type { Random } from '../random.ts';
import type { Settings } from '../settings.ts';

export type Edition = 2019 | 2022;

export interface Composite {
  kind: 'record' | 'union';
  name: string;
  /** Its other name, from a `definetype`. */
  alias?: string;
  fields: Place[];
}

export type Type = 'int' | 'real' | Composite;

/** A variable, a field, or a path such as `b2.x.y`. */
export interface Place {
  name: string;
  type: Type;
}

/** A union in a variable, and the `tagvalue` beside it. */
export interface Variant {
  tag: Place;
  members: Place[];
}

export const NUMBERS: Type[] = ['int', 'real'];

export const isNumber = (type: Type): type is 'int' | 'real' => typeof type === 'string';
const isUnion = (type: Type): boolean => !isNumber(type) && type.kind === 'union';

export function holdsUnion(type: Type): boolean {
  return !isNumber(type) && (isUnion(type) || type.fields.some((field) => holdsUnion(field.type)));
}

export function fieldsOf({ name, type }: Place): Place[] {
  return isNumber(type)
    ? []
    : type.fields.map((field) => ({ ...field, name: `${name}.${field.name}` }));
}

/** The union that is a field of this record, if there is one. */
export function variantOf(place: Place): Variant | undefined {
  const fields = fieldsOf(place);
  const union = fields.find(({ type }) => isUnion(type));
  const tag = fields.find(({ name }) => name.endsWith('.tagvalue'));
  return union && tag && { tag, members: fieldsOf(union) };
}

/** A record's fields, without its union and tag. */
export function fixedFieldsOf(place: Place): Place[] {
  return fieldsOf(place).filter(({ name, type }) => !isUnion(type) && !name.endsWith('.tagvalue'));
}

/** A place and all within it that can be used whatever the tags are. */
export function partsOf(place: Place): Place[] {
  return [place, ...fixedFieldsOf(place).flatMap(partsOf)];
}

export class Types {
  readonly composites: Composite[] = [];
  readonly #random: Random;
  readonly #edition: Edition;
  readonly #portable: boolean;

  /** Each type holds only earlier ones, so none contains itself. */
  constructor(random: Random, { portable, size }: Settings, edition: Edition) {
    this.#random = random;
    this.#edition = edition;
    this.#portable = portable;
    const most = edition === 2022 ? 4 : 2;
    const count = portable ? random.between(0, Math.min(most, Math.ceil(size / 2))) : most;
    for (let made = 0; made < count; made++) {
      const fields = this.#fields(['x', 'y', 'z']);
      if (edition === 2022 && random.chance(0.4)) {
        const union = this.#add('union', this.#fields(['one', 'two', 'three']));
        const tag: Place = { name: 'tagvalue', type: random.chance(0.8) ? 'int' : 'real' };
        const others = fields.slice(0, random.between(0, 1));
        this.#add('record', random.shuffled([tag, { name: 'u', type: union }, ...others]));
      } else {
        this.#add('record', fields);
      }
    }
  }

  /** The types that a variable may have. */
  get declarable(): Type[] {
    return [...NUMBERS, ...this.composites.filter((type) => !isUnion(type))];
  }

  /** The handout shows a type's own name with its keyword, and an alias without. */
  spell(type: Type): string {
    if (isNumber(type)) return type;
    const { kind, name, alias } = type;
    return this.#random.choose(
      [2, () => `${kind} ${name}`],
      [alias !== undefined && 2, () => `${alias}`],
      [this.#edition === 2022 && !this.#portable && 1, () => name],
    );
  }

  /** The lines of each definition. A wild program has them in any order. */
  definitions(): string[][] {
    const definitions = this.composites.flatMap(({ kind, name, alias, fields }) => [
      [
        `${kind} ${name}`,
        ...fields.map((field) => `  type ${this.spell(field.type)} : ${field.name};`),
        `end${kind}${this.#edition === 2019 ? ';' : ''}`,
      ],
      ...(alias ? [[`definetype ${kind} ${name} as ${alias}`]] : []),
    ]);
    return this.#portable ? definitions : this.#random.shuffled(definitions);
  }

  #add(kind: Composite['kind'], fields: Place[]): Composite {
    const letter = 'abcdefgh'[this.composites.length];
    const type: Composite = { kind, name: `#${kind.slice(0, 3)}${letter}`, fields };
    if (this.#edition === 2022 && this.#random.chance(0.4)) type.alias = `#alias${letter}`;
    this.composites.push(type);
    return type;
  }

  #fields(names: string[]): Place[] {
    const random = this.#random;
    const nested = this.#edition === 2022 ? this.declarable.filter((type) => !isNumber(type)) : [];
    return names.slice(0, random.between(2, 3)).map((name) => ({
      name,
      type: random.pick(nested.length > 0 && random.chance(0.35) ? nested : NUMBERS),
    }));
  }
}
