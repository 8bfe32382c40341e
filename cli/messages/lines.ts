import type { Span } from '../../wasm_runtime/compiler/results.ts';

/** Turns the UTF-16 offsets of a text with LF line ends into lines and columns, and back. */
export class Lines {
  readonly text: string;
  readonly #starts = [0];
  /** The offsets of characters that take two UTF-16 units but one column. */
  readonly #pairs: number[];

  constructor(text: string) {
    this.text = text;
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) {
      this.#starts.push(end + 1);
    }
    this.#pairs = Array.from(text.matchAll(/[\u{10000}-\u{10ffff}]/gu), ({ index }) => index);
  }

  lineAt(offset: number): number {
    return countBelow(this.#starts, offset + 1);
  }

  positionAt(offset: number): { line: number; column: number } {
    const line = this.lineAt(offset);
    const { start } = this.span(line);
    const pairs = countBelow(this.#pairs, offset) - countBelow(this.#pairs, start);
    return { line, column: offset - start - pairs + 1 };
  }

  offsetOf(line: number, column: number): number {
    const { start, end } = this.span(line);
    let offset = start;
    for (let passed = 1; passed < column && offset < end; passed++) {
      offset += (this.text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    }
    return offset;
  }

  /** Without its line end. */
  span(line: number): Span {
    const { length } = this.text;
    return { start: this.#starts[line - 1] ?? length, end: (this.#starts[line] ?? length + 1) - 1 };
  }
}

function countBelow(ascending: number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
