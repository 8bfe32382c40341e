import { RunEnded } from './failure.ts';

/** Where the write imports send their bytes. */
export interface Output {
  writeByte(byte: number): void;
  writeAscii(text: string): void;
  /** `bytes` is a view of the program's memory, good only during the call. */
  writeBytes(bytes: Uint8Array): void;
}

export interface OutputOptions {
  /** Takes one batch, which starts `offset` bytes into the output. Copy it to keep it. */
  deliver(bytes: Uint8Array, offset: number): void;
  /** A write past this many bytes is cut there, and ends the run. */
  limit?: number;
  /** Where a batch is gathered. */
  storage?: Uint8Array;
  /** Called after each write with the size of the batch so far; true delivers it now. */
  isDue?(size: number): boolean;
}

/** Gathers a program's many small writes into batches. Flush it when the program waits or ends. */
export class OutputBuffer implements Output {
  readonly #options: OutputOptions;
  readonly #storage: Uint8Array;
  readonly #limit: number;
  /** The position of the first byte in storage. */
  #offset = 0;
  #size = 0;
  /** Bytes before this position are not delivered. */
  #hidden = 0;

  constructor(options: OutputOptions) {
    this.#options = options;
    this.#storage = options.storage ?? new Uint8Array(1 << 16);
    this.#limit = options.limit ?? Number.POSITIVE_INFINITY;
  }

  /** How many bytes the program has written. */
  get position(): number {
    return this.#offset + this.#size;
  }

  /** Prepares for a replay: counts from 0 again, and hides the first `shown` bytes. */
  restart(shown: number): void {
    this.#offset = 0;
    this.#size = 0;
    this.#hidden = shown;
  }

  writeByte(byte: number): void {
    if (this.#room() === 0) this.#makeRoom();
    this.#storage[this.#size++] = byte;
    this.#wrote();
  }

  writeAscii(text: string): void {
    for (let done = 0; done < text.length; ) {
      if (this.#room() === 0) this.#makeRoom();
      const end = Math.min(text.length, done + this.#room());
      while (done < end) this.#storage[this.#size++] = text.charCodeAt(done++);
    }
    this.#wrote();
  }

  writeBytes(bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length; ) {
      if (this.#room() === 0) this.#makeRoom();
      const count = Math.min(bytes.length - done, this.#room());
      this.#storage.set(
        count === bytes.length ? bytes : bytes.subarray(done, done + count),
        this.#size,
      );
      this.#size += count;
      done += count;
    }
    this.#wrote();
  }

  flush(): void {
    const start = Math.max(0, this.#hidden - this.#offset);
    if (start < this.#size) {
      this.#options.deliver(this.#storage.subarray(start, this.#size), this.#offset + start);
    }
    this.#offset += this.#size;
    this.#size = 0;
  }

  #room(): number {
    return Math.min(this.#storage.length, this.#limit - this.#offset) - this.#size;
  }

  #makeRoom(): void {
    this.flush();
    if (this.position >= this.#limit) throw new RunEnded({ kind: 'output-limit' });
  }

  #wrote(): void {
    if (this.position > this.#hidden && this.#options.isDue?.(this.#size)) this.flush();
  }
}
