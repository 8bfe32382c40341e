/** Thrown by a read that cannot finish until there is more input, or word that there is none. */
export class InputNeeded extends Error {
  override name = 'InputNeeded';
}

/** Blocks until it has more input; null at the end. */
export type InputSource = () => Uint8Array | null;

export interface InputOptions {
  /** Whether more may follow through `append`. By default the given bytes are all there is. */
  open?: boolean;
  /** A stream that follows the given bytes. What has been read is then forgotten. */
  source?: InputSource;
}

export const END = -1;

/** A program's input: the bytes given at the start, then any that arrive while it runs. */
export class InputBytes {
  /** The index of the next byte. Set it to go back in time. */
  position = 0;
  #storage: Uint8Array;
  #size: number;
  #givenSize: number;
  #open: boolean;
  #forgotten = 0;
  readonly #source: InputSource | undefined;

  constructor(given: Uint8Array | string = '', { open = false, source }: InputOptions = {}) {
    this.#storage = bytesOf(given);
    this.#size = this.#givenSize = this.#storage.length;
    this.#open = open || source !== undefined;
    this.#source = source;
  }

  /** Adds input; null says that there will be no more. */
  append(more: Uint8Array | string | null): void {
    if (more === null) {
      this.#open = false;
      return;
    }
    const bytes = bytesOf(more);
    const size = this.#size + bytes.length;
    if (size > this.#storage.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.#storage.subarray(0, this.#size));
      this.#storage = larger;
    }
    this.#storage.set(bytes, this.#size);
    this.#size = size;
  }

  /** The byte at `index`, or END. */
  at(index: number): number {
    while (index - this.#forgotten >= this.#size) {
      if (!this.#open) return END;
      if (!this.#source) throw new InputNeeded();
      this.#forgetWhatWasRead();
      this.append(this.#source());
    }
    return this.#storage[index - this.#forgotten] ?? END;
  }

  /**
   * Like `at`, for a byte that would go on with a word or line. The given bytes end their last one
   * even with no line end: `5` in the page's Input box is a whole number, not the start of one.
   */
  continuationAt(index: number): number {
    return index === this.#givenSize ? END : this.at(index);
  }

  /** A view, good until more input arrives. */
  slice(start: number, end: number): Uint8Array {
    return this.#storage.subarray(start - this.#forgotten, end - this.#forgotten);
  }

  #forgetWhatWasRead(): void {
    const count = this.position - this.#forgotten;
    // The given bytes belong to the caller, so they are never moved.
    if (count === 0 || this.#forgotten + this.#size === this.#givenSize) return;
    this.#storage.copyWithin(0, count, this.#size);
    this.#size -= count;
    this.#forgotten += count;
  }
}

export function bytesOf(data: Uint8Array | string): Uint8Array {
  return typeof data === 'string' ? new TextEncoder().encode(data) : data;
}
