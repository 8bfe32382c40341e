/** Writes cases in the form that `glassbox test` reads. */

import { readdirSync } from 'node:fs';
import type { Case } from '../../wasm_runtime/generate/case.ts';
import { writeFiles } from '../files.ts';

/** By their names, which start with `stem`. */
export function filesOf(
  stem: string,
  extension: string,
  { source, input, output, error }: Case,
): Record<string, string> {
  return {
    [stem + extension]: source,
    ...(input !== '' && !error && { [`${stem}.in`]: input }),
    ...(output !== undefined && { [`${stem}.out`]: output }),
    ...(error && { [`${stem}.err`]: `${error.line}\n` }),
  };
}

/** Makes the folder if need be, and gives the names in it. */
export function namesIn(folder: string): string[] {
  writeFiles(folder, {});
  return readdirSync(folder);
}
