/** Whether a long session of editing leaves anything behind in the compiler. */

import assert from 'node:assert';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { type Row, rounded } from '../measure.ts';
import { medley } from '../medley.ts';
import { touchedMemory } from '../touched-memory.ts';

const WARM_UP = 200;
const COMPILES = 5000;

export default async function measure(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  let before = 0;
  for (let edit = 0; edit < WARM_UP + COMPILES; edit++) {
    if (edit === WARM_UP) before = touchedMemory(compiler);
    // A new name each time, as when someone types.
    compiler.open({ ...medley, source: medley.source.replaceAll('collatz', `collatz${edit}`) });
    compiler.ask('tokens');
    compiler.ask('tree');
    assert(compiler.ask('module', { level: edit % 20 === 0 ? 2 : 0 }));
  }
  const after = touchedMemory(compiler);
  const mebibytes = (bytes: number): string => `${rounded(bytes / 2 ** 20)} MiB`;
  return [
    {
      measure: 'Memory over 5,000 compiles',
      figure: `from ${mebibytes(before)} to ${mebibytes(after)}`,
      target: { text: 'under 1 MiB more', met: after - before < 2 ** 20 },
    },
  ];
}
