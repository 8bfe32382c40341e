/** What the measures share. A measure is a file in measures/ whose default export is a `Measure`. */

/** One line of the table. Keep its cells short, so that the table stays narrow. */
export interface Row {
  measure: string;
  figure: string;
  /** The goal in words, and whether the figure meets it. */
  target?: { text: string; met: boolean };
}

export type Measure = () => Promise<Row[]>;

export function atMost(value: number, limit: number, unit: string): NonNullable<Row['target']> {
  return { text: `at most ${limit}${unit}`, met: value <= limit };
}

export function atLeast(value: number, limit: number, unit: string): NonNullable<Row['target']> {
  return { text: `at least ${limit}${unit}`, met: value >= limit };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** The milliseconds that `action` takes. */
export async function time(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Three significant digits, which is more than any of these figures deserves. */
export function rounded(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en');
}
