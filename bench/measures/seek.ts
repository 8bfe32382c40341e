/** How long the debugger takes to reach a step of a long run. */

import { Debugger } from '../../wasm_runtime/debug/debugger.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { compileKernel, KERNELS } from '../kernels/index.ts';
import { atMost, type Row, rounded, time } from '../measure.ts';

const STEPS = 10_000_000;

/** The furthest step is the slowest, and the first seek runs code that V8 has not optimised yet. */
export default async function measure(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const times: number[] = [];
  for (const kernel of Object.values(KERNELS)) {
    const bytes = compileKernel(compiler, kernel, true) as Uint8Array<ArrayBuffer>;
    const session = new Debugger(new WebAssembly.Module(bytes), { input: kernel.input });
    times.push(await time(() => session.seek(STEPS)));
    if (session.snapshot().step !== STEPS) throw new Error(`${kernel.file} is too short`);
  }
  const slowest = Math.max(...times);
  return [
    {
      measure: 'Debugger: seek to step 10,000,000',
      figure: `${rounded(slowest)} ms`,
      target: atMost(slowest, 500, ' ms'),
    },
  ];
}
