import type { Features, Model, Routine, Statement } from '../procedural/model.ts';
import type { Random } from '../random.ts';
import type { Settings } from '../settings.ts';

/** A language that a model can be written in. */
export interface Dialect {
  features(settings: Settings): Features;
  /** `random` chooses among spellings that mean the same. */
  write(model: Model, random: Random, settings: Settings): Writer;
  /** What the language prints before each read. */
  prompt?: string;
  /** Whether the language prints a line end when a program finishes. */
  endsLine?: boolean;
}

/** Comments that would do harm if a scanner took them for code. */
const REMARKS = ['then end', 'x = (1', '"', '2 + }'];

/** Builds indented text, and remembers the lines that run-time errors should name. */
export class Writer {
  /** The line of each statement's expressions, and the last line of each routine. */
  readonly lineOf = new Map<Statement | Routine, number>();
  readonly #lines: string[] = [];
  readonly #random: Random | undefined;
  readonly #comment: ((remark: string) => string) | undefined;
  #indent = '';

  /** Given a way to write a comment, it ends a line with one now and then. */
  constructor(random?: Random, comment?: (remark: string) => string) {
    this.#random = random;
    this.#comment = comment;
  }

  line(text: string, ...owners: (Statement | Routine)[]): void {
    const comment = this.#random?.chance(0.02) && this.#comment?.(this.#random.pick(REMARKS));
    this.#lines.push(this.#indent + text + (comment ? ` ${comment}` : ''));
    for (const owner of owners) this.lineOf.set(owner, this.#lines.length);
  }

  indented(write: () => void): void {
    this.#indent += '  ';
    write();
    this.#indent = this.#indent.slice(2);
  }

  get text(): string {
    return `${this.#lines.join('\n')}\n`;
  }
}

/** Divides items into runs, such as the `a, b` of `var a, b: int`. Most that can join do. */
export function runsOf<Item>(
  random: Random,
  items: Item[],
  canJoin: (first: Item, next: Item) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && canJoin(run[0], item) && random.chance(0.7)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

export const namesOf = (items: { name: string }[]): string =>
  items.map(({ name }) => name).join(', ');
