/**
 * Random BITS programs. They always end: there is no recursion, and each loop has a counter that
 * nothing else changes.
 */

import type { Random } from '../random.ts';
import type { Settings } from '../settings.ts';
import { namesOf, Writer } from '../writers/writer.ts';
import { Expressions } from './expressions.ts';
import {
  type Edition,
  fixedFieldsOf,
  holdsUnion,
  isNumber,
  type Place,
  partsOf,
  type Type,
  Types,
  type Variant,
  variantOf,
} from './types.ts';

interface Heading {
  name: string;
  inputs: Place[];
  outputs: Place[];
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

export function generateBits(random: Random, settings: Settings, edition: Edition): string {
  const out = new Writer(random, (remark) => `% ${remark}`);
  for (const line of new Generator(random, settings, edition).program()) out.line(line);
  return out.text;
}

class Generator {
  readonly #random: Random;
  readonly #settings: Settings;
  /** The chance that a divisor is left free to be zero, or a union is used without its tag. */
  readonly #risk: number;
  readonly #types: Types;
  readonly #expressions: Expressions;
  readonly #functions: Heading[] = [];
  #globals: Place[] = [];
  /** The variables that the function being written declares, its loops' counters included. */
  #locals: Place[] = [];
  #names = 0;

  constructor(random: Random, settings: Settings, edition: Edition) {
    this.#random = random;
    this.#settings = settings;
    this.#risk = settings.portable ? 0 : random.pick([0, 0, 0.6]);
    this.#types = new Types(random, settings, edition);
    this.#expressions = new Expressions(random, settings.portable, edition, this.#risk);
  }

  /** Types and globals are seen everywhere, so the first function or the last may define them. */
  program(): string[] {
    const random = this.#random;
    const { portable, size } = this.#settings;
    this.#globals = portable
      ? this.#variables(0, Math.ceil(size / 4))
      : this.#types.declarable.map((type) => this.#variable(type));
    const shared = [
      ...this.#types.definitions().flat(),
      ...this.#globals.map((global) => this.#declaration(global, ' : global')),
    ];
    const count = random.between(portable ? 0 : 1, Math.min(3, Math.ceil(size / 2)));
    const definer = random.pick([0, count]);
    const sharedAt = (index: number): string[] => (index === definer ? shared : []);
    const functions = Array.from({ length: count }, (_, index) => this.#function(sharedAt(index)));
    return [...functions.flat(), ...this.#main(sharedAt(count))];
  }

  /** The digits of a name run from 2 to 7, so it counts in base 6. */
  #variable(type: Type): Place {
    const [first, ...rest] = [...(this.#names++).toString(6)].map((digit) => Number(digit) + 2);
    const middle = this.#random.pick(['', '', '', 'c', 'db']);
    return { name: `${this.#random.pick(['b', 'c', 'd'])}${first}${middle}${rest.join('')}`, type };
  }

  #variables(least: number, most: number): Place[] {
    const types = ['int' as const, ...this.#types.declarable];
    return this.#random.several(least, most, () => this.#variable(this.#random.pick(types)));
  }

  #declaration({ name, type }: Place, suffix = ''): string {
    return `type ${this.#types.spell(type)} : ${name}${suffix};`;
  }

  #function(shared: string[]): string[] {
    const random = this.#random;
    const firstName = this.#names;
    const [inputs, outputs] = [this.#variables(1, 3), this.#variables(0, 3)];
    const list = (keyword: string, variables: Place[]): string => {
      const typed = variables.map(({ name, type }) => `${this.#types.spell(type)} ${name}`);
      return variables.length > 0 ? ` ${keyword} parameter list [${typed.join(', ')}]` : '';
    };
    const name = `_f${this.#functions.length + 1}`;
    const heading = `${name}${list('input', inputs)}${list('output', outputs)};`;

    this.#locals = this.#variables(0, 2);
    const own = [...outputs, ...this.#locals];
    const visible = [...this.#globals, ...inputs, ...own];
    const body = [
      ...this.#starts(own),
      ...this.#statements(visible, this.#depth()),
      ...outputs.map((output) => this.#assignment(output, visible)),
    ];
    const returned = outputs.map((output) =>
      this.#settings.portable || random.chance(0.8)
        ? output
        : random.pick(visible.filter(({ type }) => type === output.type)),
    );
    this.#functions.push({ name, inputs, outputs });
    // The next function counts from the same number, so that some of its names are the same.
    this.#names = firstName;
    return this.#routine(heading, shared, body, returned);
  }

  /** It has a variable for every parameter, so that it can call each function. */
  #main(shared: string[]): string[] {
    const { size } = this.#settings;
    this.#locals = this.#variables(1, 1 + Math.ceil(size / 4));
    for (const { inputs, outputs } of this.#functions) {
      for (const wanted of [inputs, outputs]) {
        const spare = [...this.#locals];
        for (const { type } of wanted) {
          const found = spare.findIndex((local) => local.type === type);
          if (found < 0) this.#locals.push(this.#variable(type));
          else spare.splice(found, 1);
        }
      }
    }
    const visible = [...this.#globals, ...this.#locals];
    const statement = (): string[] => this.#statement(visible, this.#depth());
    const work = this.#random.shuffled([
      ...this.#random.several(Math.ceil(size / 2), size + 1, statement),
      ...this.#functions.map((heading) => this.#call(heading, visible)),
    ]);
    const writes = visible.map(({ name }) => `write(${name});`);
    return this.#routine(
      '_main',
      shared,
      [...this.#starts(visible), ...work.flat(), ...writes],
      [],
    );
  }

  #routine(heading: string, shared: string[], body: string[], returned: Place[]): string[] {
    const declarations = this.#locals.map((local) => this.#declaration(local));
    const last = returned.length > 0 ? `return [${namesOf(returned)}];` : 'return;';
    return [heading, ...indent([...shared, ...declarations, ...body, last]), 'end'];
  }

  #depth(): number {
    return this.#settings.size > 4 ? 2 : 1;
  }

  /** A portable program sets everything, and a wild one leaves some of it zero. */
  #starts(places: Place[]): string[] {
    return places.flatMap((place) => {
      if (this.#settings.portable || this.#random.chance(0.4)) return this.#set(place);
      return this.#random.chance(holdsUnion(place.type) ? 0.1 : 0.8)
        ? [`read(${place.name});`]
        : [];
    });
  }

  /** Gives a value to each number in a place; in a union, to those of one member. */
  #set(place: Place): string[] {
    const { name, type } = place;
    if (isNumber(type)) return [`${name} <--- ${this.#expressions.literal(type)};`];
    const variant = variantOf(place);
    const fixed = fixedFieldsOf(place).flatMap((field) => this.#set(field));
    return variant ? [...fixed, ...this.#switchMember(variant)] : fixed;
  }

  #someMember({ tag, members }: Variant): { member: Place; tagValue: string } {
    const index = this.#random.between(0, members.length - 1);
    return { member: members[index], tagValue: `${index + 1}${tag.type === 'real' ? '.00' : ''}` };
  }

  /** A wild program may change the tag alone, and so read one member's bytes as another. */
  #switchMember(variant: Variant): string[] {
    const { member, tagValue } = this.#someMember(variant);
    const isPunned = !this.#settings.portable && this.#random.chance(0.25);
    return [`${variant.tag.name} <--- ${tagValue};`, ...(isPunned ? [] : this.#set(member))];
  }

  /** Tests the tag and then uses the member, though the tag may be changed in between. */
  #useMember(variant: Variant, visible: Place[], depth: number): string[] {
    const { member, tagValue } = this.#someMember(variant);
    const inside = [...visible, member];
    const uses = [
      this.#assignment(this.#random.pick(partsOf(member)), inside),
      `write(${this.#random.pick(partsOf(member)).name});`,
      ...(depth > 0 ? this.#statement(inside, depth - 1) : []),
    ];
    if (this.#random.chance(this.#risk / 2)) return uses;
    return [`if (${variant.tag.name} == ${tagValue}) then`, ...indent(uses), 'endif'];
  }

  #assignment({ name, type }: Place, visible: Place[]): string {
    return `${name} <--- ${this.#expressions.of(type, visible, this.#depth() + 1)};`;
  }

  #statements(visible: Place[], depth: number): string[] {
    const most = this.#settings.portable ? 2 : 4;
    return this.#random.several(1, most, () => this.#statement(visible, depth)).flat();
  }

  #statement(visible: Place[], depth: number): string[] {
    const random = this.#random;
    const place = random.pick(partsOf(random.pick(visible)));
    const variants = visible.flatMap(partsOf).flatMap((part) => variantOf(part) ?? []);
    // No handout says how a whole record is read.
    const isReadable = isNumber(place.type) || !this.#settings.portable;
    const statement = random.choose(
      [6, () => [this.#assignment(place, visible)]],
      [3, () => [`write(${place.name});`]],
      [0.3, () => [`write(${this.#expressions.literal(random.pick(['int', 'real']))});`]],
      [isReadable && 1, () => [`read(${place.name});`]],
      [this.#functions.length > 0 && 3, () => this.#call(random.pick(this.#functions), visible)],
      [variants.length > 0 && 2, () => this.#switchMember(random.pick(variants))],
      [variants.length > 0 && 4, () => this.#useMember(random.pick(variants), visible, depth)],
      [depth > 0 && 3, () => this.#if(visible, depth)],
      [depth > 0 && 2, () => this.#loop(visible, depth)],
    );
    return statement.length > 0 ? statement : this.#statement(visible, depth);
  }

  #if(visible: Place[], depth: number): string[] {
    const branch = (): string[] => indent(this.#statements(visible, depth - 1));
    return [
      `if (${this.#expressions.condition(visible, 2)}) then`,
      ...branch(),
      ...(this.#random.chance(0.5) ? ['else', ...branch()] : []),
      'endif',
    ];
  }

  #loop(visible: Place[], depth: number): string[] {
    const random = this.#random;
    const counter = this.#variable('int');
    this.#locals.push(counter);
    const { name } = counter;
    const bounded = `${name} ${random.pick(['<', '<='])} ${random.between(0, 3)}`;
    const condition = random.chance(0.3)
      ? `(${bounded}) &&& (${this.#expressions.condition(visible, 1)})`
      : bounded;
    const body = [...this.#statements(visible, depth - 1), `${name} <--- ${name} + 1;`];
    return [`${name} <--- 0;`, `while (${condition})`, ...indent(body), 'endwhile'];
  }

  /** No lines if the variables at hand do not fit. In a portable call the receivers all differ. */
  #call({ name, inputs, outputs }: Heading, visible: Place[]): string[] {
    const variables = visible.filter((place) => !place.name.includes('.'));
    const matching = (parameters: Place[], distinct: boolean): Place[] => {
      const chosen: Place[] = [];
      for (const { type } of parameters) {
        const fitting = variables.filter(
          (variable) => variable.type === type && !(distinct && chosen.includes(variable)),
        );
        if (fitting.length > 0) chosen.push(this.#random.pick(fitting));
      }
      return chosen;
    };
    const [args, receivers] = [matching(inputs, false), matching(outputs, this.#settings.portable)];
    if (args.length < inputs.length || receivers.length < outputs.length) return [];
    const results = receivers.length > 0 ? `[${namesOf(receivers)}] <--- ` : '';
    return [`${results}call ${name} with parameters [${namesOf(args)}];`];
  }
}
