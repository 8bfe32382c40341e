/**
 * Random BITS programs. They always end: there is no recursion, and each loop has a counter that
 * nothing else changes.
 */

import { interestingInteger, type Random } from './random.ts';

/** "int", "real" or "record #name". */
type Type = string;

interface Variable {
  name: string;
  type: Type;
}

interface Heading {
  name: string;
  inputs: Variable[];
  outputs: Variable[];
}

const NUMBERS = ['int', 'real'];
const REALS = ['0.25', '0.50', '1.00', '2.75', '10.01', '4000000000.00'];
const COMPARISONS = ['<', '<=', '==', '!=', '>', '>='];

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);
const names = (variables: Variable[]) => `[${variables.map(({ name }) => name).join(', ')}]`;

export function generateBits(random: Random): string {
  return new Generator(random).program();
}

class Generator {
  readonly #random: Random;
  /** The chance that a divisor is left free to be zero. */
  readonly #risk: number;
  readonly #records = new Map<Type, Variable[]>();
  readonly #types: Type[];
  readonly #globals: Variable[];
  readonly #functions: Heading[] = [];
  #count = 0;
  /** What the function being written can use, and its counters, one for each depth of loop. */
  #visible: Variable[] = [];
  #counters: Variable[] = [];

  constructor(random: Random) {
    this.#random = random;
    this.#risk = random.pick([0, 0, 0.6]);
    for (const name of ['#first', '#second']) {
      const fields = ['x', 'y', 'z'].slice(0, random.between(2, 3));
      this.#records.set(
        `record ${name}`,
        fields.map((name) => ({ name, type: random.pick(NUMBERS) })),
      );
    }
    this.#types = [...NUMBERS, ...this.#records.keys()];
    this.#globals = this.#types.map((type) => this.#variable(type));
  }

  /** Records and globals are defined in `_main`, below the functions that use them. */
  program(): string {
    const functions = this.#random.several(1, 3, () => this.#function()).flat();
    const records = [...this.#records].flatMap(([record, fields]) => [
      record,
      ...indent(fields.map(({ name, type }) => `type ${type} : ${name};`)),
      'endrecord;',
    ]);
    const globals = this.#globals.map(({ name, type }) => `type ${type} : ${name} : global;`);
    const body = this.#body([]);
    const writes = this.#visible.map(({ name }) => `write(${name});`);
    const main = indent([...records, ...globals, ...body, ...writes, 'return;']);
    return [...functions, '_main', ...main, 'end', ''].join('\n');
  }

  /** The digits of a name run from 2 to 7, so it counts in base 6. */
  #variable(type: Type): Variable {
    const digits = [...(this.#count++).toString(6)].map((digit) => Number(digit) + 2);
    return { name: `${this.#random.pick(['b', 'c', 'd'])}${digits.join('')}`, type };
  }

  #variables(least: number, most: number): Variable[] {
    return this.#random.several(least, most, () => this.#variable(this.#random.pick(this.#types)));
  }

  #function(): string[] {
    const [inputs, outputs] = [this.#variables(1, 3), this.#variables(0, 3)];
    const list = (keyword: string, variables: Variable[]) =>
      `${keyword} parameter list [${variables.map(({ name, type }) => `${type} ${name}`).join(', ')}]`;
    const name = `_f${this.#functions.length}`;
    const heading = `${name} ${list('input', inputs)}${outputs.length ? ` ${list('output', outputs)}` : ''};`;
    const body = this.#body([...inputs, ...outputs]);
    const results = outputs.map(({ name, type }) => `${name} <--- ${this.#expression(type, 2)};`);
    const returned = outputs.map((output) =>
      this.#random.chance(0.8) ? output : this.#whole(output.type),
    );
    this.#functions.push({ name, inputs, outputs });
    return [
      heading,
      ...indent([...body, ...results, `return${outputs.length ? ` ${names(returned)}` : ''};`]),
      'end',
    ];
  }

  #body(parameters: Variable[]): string[] {
    const locals = this.#variables(1, 4);
    this.#counters = [this.#variable('int'), this.#variable('int')];
    this.#visible = [...this.#globals, ...parameters, ...locals];
    const declarations = [...locals, ...this.#counters].map(
      ({ name, type }) => `type ${type} : ${name};`,
    );
    const starts = locals.map(({ name }) => `read(${name});`);
    return [...declarations, ...starts, ...this.#statements(2), ...this.#statements(2)];
  }

  #statements(depth: number): string[] {
    return this.#random.several(1, 3, () => this.#statement(depth)).flat();
  }

  #statement(depth: number): string[] {
    const random = this.#random;
    const type = random.pick(this.#types);
    const inner = () => indent(this.#statements(depth - 1));
    return random.choose(
      [6, () => [`${this.#place(type)} <--- ${this.#expression(type, 3)};`]],
      [3, () => [`write(${this.#place(type)});`]],
      [0.5, () => [`read(${this.#place(type)});`]],
      [this.#functions.length > 0 && 3, () => [this.#call(random.pick(this.#functions))]],
      [
        depth > 0 && 2,
        () => [
          `if (${this.#condition(2)}) then`,
          ...inner(),
          ...(random.chance(0.5) ? ['else', ...inner()] : []),
          'endif',
        ],
      ],
      [depth > 0 && 2, () => this.#loop(this.#counters[depth - 1].name, inner())],
    );
  }

  #loop(counter: string, body: string[]): string[] {
    const bounded = `${counter} < ${this.#random.between(0, 3)}`;
    const condition = this.#random.chance(0.3)
      ? `(${bounded}) &&& (${this.#condition(1)})`
      : bounded;
    return [
      `${counter} <--- 0;`,
      `while (${condition})`,
      ...body,
      `  ${counter} <--- ${counter} + 1;`,
      'endwhile',
    ];
  }

  #call({ name, inputs, outputs }: Heading): string {
    const matching = (parameters: Variable[]) =>
      names(parameters.map(({ type }) => this.#whole(type)));
    const results = outputs.length > 0 ? `${matching(outputs)} <--- ` : '';
    return `${results}call ${name} with parameters ${matching(inputs)};`;
  }

  #condition(depth: number): string {
    const random = this.#random;
    const type = random.pick(NUMBERS);
    const operand = () => (random.chance(0.7) ? this.#whole(type).name : this.#literal(type));
    const inner = () => `(${this.#condition(depth - 1)})`;
    return random.choose(
      [4, () => `${operand()} ${random.pick(COMPARISONS)} ${operand()}`],
      [depth > 0 && 2, () => `${inner()} ${random.pick(['&&&', '@@@'])} ${inner()}`],
      [depth > 0 && 1, () => `~${inner()}`],
    );
  }

  #whole(type: Type): Variable {
    return this.#random.pick(this.#visible.filter((variable) => variable.type === type));
  }

  #place(type: Type): string {
    const fields = this.#visible.flatMap(({ name, type: record }) =>
      (this.#records.get(record) ?? [])
        .filter((field) => field.type === type)
        .map((field) => `${name}.${field.name}`),
    );
    return fields.length > 0 && this.#random.chance(0.4)
      ? this.#random.pick(fields)
      : this.#whole(type).name;
  }

  #literal(type: Type): string {
    return type === 'int' ? String(interestingInteger(this.#random)) : this.#random.pick(REALS);
  }

  #expression(type: Type, depth: number): string {
    const random = this.#random;
    const isNumber = NUMBERS.includes(type);
    const scalar = isNumber ? type : random.pick(NUMBERS);
    const same = () => this.#expression(type, depth - 1);
    const factor = () => this.#expression(scalar, depth - 1);
    const safeDivisor = () => random.pick(scalar === 'int' ? ['2', '7', '(0 - 1)'] : REALS);
    return random.choose(
      [isNumber && 1, () => this.#literal(type)],
      [3, () => this.#place(type)],
      [depth > 0 && 3, () => `(${same()} ${random.pick(['+', '-'])} ${same()})`],
      [depth > 0 && 1, () => `(${same()} * ${factor()})`],
      [depth > 0 && 1, () => `(${factor()} * ${same()})`],
      [
        depth > 0 && 1,
        () => `(${same()} / ${random.chance(this.#risk) ? factor() : safeDivisor()})`,
      ],
    );
  }
}
