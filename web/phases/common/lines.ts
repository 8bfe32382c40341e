/** Longer lines (a data segment, a sum of a thousand terms) are cut on screen. */
export const longestLine = 1000;

/** Characters that a fixed-width font may lack, and that can then take the room of two. */
const MAYBE_WIDE = /[\u0100-\uffff]/g;

/** The lines of a text, cut out only when they are asked for. Indices count from 0. */
export class Lines {
  /** How many columns are enough for the longest line on screen. */
  readonly width: number = 0;
  private readonly starts: number[] = [];

  constructor(private readonly text: string) {
    const hasWide = text.search(MAYBE_WIDE) >= 0;
    for (let start = 0; start < text.length; ) {
      const end = this.endOfLineAt(start);
      this.starts.push(start);
      const length = Math.min(end - start, longestLine);
      const wide = hasWide ? text.slice(start, start + length).match(MAYBE_WIDE) : null;
      this.width = Math.max(this.width, length + (wide?.length ?? 0));
      start = end + 1;
    }
  }

  get count(): number {
    return this.starts.length;
  }

  at(index: number): string {
    const start = this.starts[index];
    return this.text.slice(start, this.endOfLineAt(start));
  }

  all(): string[] {
    return this.starts.map((_, index) => this.at(index));
  }

  private endOfLineAt(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }
}
