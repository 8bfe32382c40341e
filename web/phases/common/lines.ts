/** The lines of a text, cut out only when they are asked for. Indices count from 0. */
export class Lines {
  /** The length of the longest line. */
  readonly width: number = 0;
  private readonly starts: number[] = [];

  constructor(private readonly text: string) {
    for (let start = 0; start < text.length; ) {
      const end = this.endOfLineAt(start);
      this.starts.push(start);
      this.width = Math.max(this.width, end - start);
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
