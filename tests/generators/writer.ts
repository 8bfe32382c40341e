import type { Routine, Statement } from './model.ts';

/** Builds indented text, and remembers the lines that run-time errors should name. */
export class Writer {
  /** The line of each statement's expressions, and the last line of each routine. */
  readonly lineOf = new Map<Statement | Routine, number>();
  readonly #lines: string[] = [];
  #indent = '';

  line(text: string, owner?: Statement | Routine): void {
    this.#lines.push(this.#indent + text);
    if (owner) this.lineOf.set(owner, this.#lines.length);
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
