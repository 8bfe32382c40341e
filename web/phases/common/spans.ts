import type { Span } from '../../../wasm_runtime/compiler/results.ts';

/** The source span of each row of a result; -1 where a row has none. */
export interface SpanColumns {
  start: ArrayLike<number>;
  end: ArrayLike<number>;
}

/** How a row relates to the construct that the user points at: it is that, or a part of it. */
export type Mark = 'whole' | 'part' | undefined;

export interface Match {
  /** The row to bring into view; -1 when no row has to do with the construct. */
  row: number;
  /** The end of the run of marked rows that starts there, to show too if there is room. */
  last?: number;
  mark(row: number): Mark;
}

export const noMatch: Match = { row: -1, mark: () => undefined };

export function spanAt(columns: SpanColumns, row: number): Span | null {
  const start = columns.start[row] ?? -1;
  return start < 0 ? null : { start, end: columns.end[row] };
}

export function columnsOf(spans: Span[]): SpanColumns {
  return { start: spans.map((span) => span.start), end: spans.map((span) => span.end) };
}

/**
 * The shortest row that holds all of `target`, or -1. Of equals it gives the last, which in a
 * pre-order tree is the deepest. A caret between two rows belongs to the one that follows it.
 */
export function innermost({ start, end }: SpanColumns, target: Span): number {
  let best = -1;
  let bestStart = Number.NEGATIVE_INFINITY;
  let bestEnd = Number.POSITIVE_INFINITY;
  for (let row = 0; row < start.length; row++) {
    if (start[row] < 0 || start[row] > target.start || end[row] < target.end) continue;
    const sideBySide = start[row] === bestEnd || end[row] === bestStart;
    if (sideBySide ? end[row] <= bestEnd : end[row] - start[row] > bestEnd - bestStart) continue;
    best = row;
    bestStart = start[row];
    bestEnd = end[row];
  }
  return best;
}

/** Marks the rows that lie within `construct`. */
export function matchWithin({ start, end }: SpanColumns, construct: Span): Match {
  const mark = (row: number): Mark => {
    if (!(start[row] >= construct.start && end[row] <= construct.end)) return undefined;
    return start[row] === construct.start && end[row] === construct.end ? 'whole' : 'part';
  };
  for (let row = 0; row < start.length; row++) {
    if (!mark(row)) continue;
    let last = row;
    while (last + 1 < start.length && mark(last + 1)) last++;
    return { row, last, mark };
  }
  return noMatch;
}

/** Marks the rows that `target` gave rise to or, when it has none of its own, those of the construct around it. */
export function matchConstruct(columns: SpanColumns, target: Span | null): Match {
  if (!target) return noMatch;
  const own = target.start < target.end ? matchWithin(columns, target) : noMatch;
  if (own !== noMatch) return own;
  const around = spanAt(columns, innermost(columns, target));
  return around ? matchWithin(columns, around) : noMatch;
}

/** Marks one row as the construct, and no other. */
export function matchRow(row: number): Match {
  return row < 0 ? noMatch : { row, mark: (other) => (other === row ? 'whole' : undefined) };
}

/** The spans of some rows, in the order given. */
export function pickSpans({ start, end }: SpanColumns, rows: Int32Array): SpanColumns {
  const picked = { start: new Int32Array(rows.length), end: new Int32Array(rows.length) };
  for (let index = 0; index < rows.length; index++) {
    picked.start[index] = start[rows[index]];
    picked.end[index] = end[rows[index]];
  }
  return picked;
}
