import { fail, type RunTimeErrorCode } from './failure.ts';
import { END, InputBytes } from './input-bytes.ts';

const LF = 0x0a;
const CR = 0x0d;
const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

/** The longest word or line, so that endless input with no white space cannot fill the memory. */
export const INPUT_ITEM_BYTES = 16 << 20;

const INTEGER = /^[+-]?\d+$/;
const REAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

const isSpace = (byte: number): boolean => byte === 0x20 || (byte >= 0x09 && byte <= CR);
const isLineEnd = (byte: number): boolean => byte === LF || byte === CR;

/**
 * Reads values from a program's input. `line` and `column` say where to report a failure.
 * A read that throws InputNeeded has consumed at most white space, and can be tried again.
 */
export class InputReader extends InputBytes {
  #line = 0;
  #column = 0;

  readByte(line: number, column: number): number {
    this.#locate(line, column);
    const byte = this.at(this.position);
    if (byte === END) this.#fail('input-ended', 'expected a character, but the input has ended');
    this.position++;
    return byte;
  }

  readInt(line: number, column: number): bigint {
    this.#locate(line, column);
    const word = this.#readWord('an integer');
    if (!INTEGER.test(word)) this.#reject('an integer', word);
    // Converting a huge number is slow, and its first 20 digits already put it out of range.
    const value = BigInt(word.length < 20 ? word : word.replace(/^([+-]?)0*(\d{1,20})\d*/, '$1$2'));
    if (BigInt.asIntN(64, value) !== value) {
      this.#fail('input-out-of-range', `the input ${quote(word)} does not fit in a 64-bit integer`);
    }
    return value;
  }

  readReal(line: number, column: number): number {
    this.#locate(line, column);
    const word = this.#readWord('a real number');
    if (!REAL.test(word)) this.#reject('a real number', word);
    const value = Number(word);
    if (!Number.isFinite(value)) {
      this.#fail('input-out-of-range', `the input ${quote(word)} is too large for a real number`);
    }
    return value;
  }

  readBool(line: number, column: number): boolean {
    this.#locate(line, column);
    const expected = '`true` or `false`';
    const word = this.#readWord(expected);
    if (word !== 'true' && word !== 'false') this.#reject(expected, word);
    return word === 'true';
  }

  /** Skips white space and takes the rest of that line. The line end is consumed, not returned. */
  readLine(line: number, column: number): Uint8Array {
    this.#locate(line, column);
    const end = this.#findItem('a line of text', isLineEnd);
    let next = end;
    if (this.continuationAt(next) === CR) next++;
    if (this.continuationAt(next) === LF) next++;
    const text = new Uint8Array(this.slice(this.position, end));
    this.position = next;
    return text;
  }

  #readWord(expected: string): string {
    const end = this.#findItem(expected, isSpace);
    const start = this.position;
    this.position = end;
    if (end - start > 24) return decoder.decode(this.slice(start, end));

    // For a short ASCII word this is several times quicker than the decoder.
    let word = '';
    for (let index = start; index < end; index++) {
      const byte = this.at(index);
      if (byte >= 0x80) return decoder.decode(this.slice(start, end));
      word += String.fromCharCode(byte);
    }
    return word;
  }

  /** Moves to the start of the next word or line, and returns its end. */
  #findItem(expected: string, endsItem: (byte: number) => boolean): number {
    if (this.position === 0 && BYTE_ORDER_MARK.every((byte, index) => this.at(index) === byte)) {
      this.position = BYTE_ORDER_MARK.length;
    }
    while (isSpace(this.at(this.position))) this.position++;
    if (this.at(this.position) === END) {
      this.#fail('input-ended', `expected ${expected}, but the input has ended`);
    }
    for (let end = this.position + 1; end - this.position <= INPUT_ITEM_BYTES; end++) {
      const byte = this.continuationAt(end);
      if (byte === END || endsItem(byte)) return end;
    }
    const limit = `${INPUT_ITEM_BYTES >> 20} MiB`;
    this.#fail('input-out-of-range', `a word or line of input is over the limit of ${limit}`);
  }

  #locate(line: number, column: number): void {
    this.#line = line;
    this.#column = column;
  }

  #reject(expected: string, word: string): never {
    const hint = word.includes('\0') ? ' (input must be UTF-8, and this looks like UTF-16)' : '';
    this.#fail('invalid-input', `expected ${expected}, but the input has ${quote(word)}${hint}`);
  }

  #fail(code: RunTimeErrorCode, message: string): never {
    fail({ code, message, line: this.#line, column: this.#column });
  }
}

function quote(word: string): string {
  return `\`${word.length > 40 ? `${word.slice(0, 40)}…` : word}\``;
}
