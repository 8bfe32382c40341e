import type { Value, Variable } from '../../../wasm_runtime/debug/snapshot.ts';
import { lastAtMost } from '../common/tree-shape.ts';

/** A browser cannot scroll through many more. */
const mostRows = 100_000;
const widestMatrix = 32;

/** A matrix has a row for each of its rows, and any other array one for each element, if it can. */
export function elementsPerRow({ dimensions, length }: Extract<Value, { kind: 'array' }>): number {
  const columns = dimensions.length > 1 ? dimensions[dimensions.length - 1].length : 1;
  const natural = columns <= widestMatrix ? columns : 1;
  return natural * Math.ceil(length / natural / mostRows);
}

export function partCount(value: Value): number {
  if (value.kind === 'scalar') return 0;
  return value.kind === 'record'
    ? value.fields.length
    : Math.ceil(value.length / elementsPerRow(value));
}

/** The rows of a list of variables in which the `opened` ones are followed by their parts. */
export class VariableRows {
  readonly count: number = 0;
  /** The row of each variable. */
  readonly starts: number[] = [];

  constructor(variables: Variable[], opened: ReadonlySet<number>) {
    for (const { id, value } of variables) {
      this.starts.push(this.count);
      this.count += 1 + (opened.has(id) ? partCount(value) : 0);
    }
  }

  /** The index of a row's variable, and which part of it the row shows: -1 for the whole. */
  at(row: number): { index: number; part: number } {
    const index = lastAtMost(this.starts, row);
    return { index, part: row - this.starts[index] - 1 };
  }
}
