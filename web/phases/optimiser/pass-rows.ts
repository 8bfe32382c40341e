import type { OptimiserRun } from '../../../wasm_runtime/compiler/results.ts';

/** A row shows one pass (-1 for all of them) or, where `folded` is set, stands for that many. */
export interface PassRow {
  pass: number;
  folded?: number;
}

/** Each run of passes that changed nothing is folded into one row, unless it holds one of `opened`. */
export function passRows({ passes }: OptimiserRun, opened: number[]): PassRow[] {
  const rows: PassRow[] = [{ pass: -1 }];
  for (let pass = 0; pass < passes.length; ) {
    let end = pass;
    while (end < passes.length && !passes[end].changed) end++;
    if (end > pass && !opened.some((open) => pass <= open && open < end)) {
      rows.push({ pass, folded: end - pass });
      pass = end;
    } else {
      do rows.push({ pass });
      while (++pass < end);
    }
  }
  return rows;
}

/** The stages before and after a pass, or around all of them for -1. */
export function stagesAround({ passes }: OptimiserRun, pass: number): [number, number] {
  return pass < 0 ? [0, passes.length] : [pass, pass + 1];
}

export function bytesAt({ initialBytes, passes }: OptimiserRun, stage: number): number {
  return stage === 0 ? initialBytes : passes[stage - 1].bytes;
}
