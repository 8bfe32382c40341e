import { diffArrays } from 'diff';

export interface DiffRequest {
  before: string;
  after: string;
  /** Whether to keep unchanged lines that are far from any change. */
  whole: boolean;
}

/** Rows give a line of each text, or -1. A row with neither stands for `skipped` unchanged lines. */
export interface Diff {
  before: Int32Array;
  after: Int32Array;
  skipped: Int32Array;
  added: number;
  removed: number;
}

const contextLines = 3;
/** The search takes time that grows with the square of this. Past it, all lines count as changed. */
const mostEdits = 4000;

/** Indentation is ignored: taking away one block moves every line inside it. */
function linesOf(text: string): string[] {
  return text === ''
    ? []
    : text
        .replace(/\n$/, '')
        .split('\n')
        .map((line) => line.trimStart());
}

export function diffListings(request: DiffRequest): Diff {
  const before = linesOf(request.before);
  const after = linesOf(request.after);
  const changes = diffArrays(before, after, { maxEditLength: mostEdits }) ?? [
    { count: before.length, removed: true, added: false },
    { count: after.length, removed: false, added: true },
  ];

  const rows = { before: [] as number[], after: [] as number[], skipped: [] as number[] };
  const at = { before: 0, after: 0 };
  const totals = { added: 0, removed: 0 };
  function push(beforeLine: number, afterLine: number, skipped = 0): void {
    rows.before.push(beforeLine);
    rows.after.push(afterLine);
    rows.skipped.push(skipped);
  }
  function emit(count: number, inBefore: boolean, inAfter: boolean): void {
    for (let line = 0; line < count; line++)
      push(inBefore ? at.before++ : -1, inAfter ? at.after++ : -1);
  }

  changes.forEach(({ count, added, removed }, index) => {
    if (added) totals.added += count;
    if (removed) totals.removed += count;
    const leading = index === 0 ? 0 : contextLines;
    const trailing = index === changes.length - 1 ? 0 : contextLines;
    const skipped = count - leading - trailing;
    if (added || removed || request.whole || changes.length === 1 || skipped < 2) {
      emit(count, !added, !removed);
      return;
    }
    emit(leading, true, true);
    push(-1, -1, skipped);
    at.before += skipped;
    at.after += skipped;
    emit(trailing, true, true);
  });

  return {
    before: Int32Array.from(rows.before),
    after: Int32Array.from(rows.after),
    skipped: Int32Array.from(rows.skipped),
    ...totals,
  };
}
