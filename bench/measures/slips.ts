import { measureSlips, SLIP_TARGETS } from '../../tests/diagnostics/slips.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { atLeast, atMost, type Row } from '../measure.ts';

// Recovery's costs were tuned on the test programs, so it is measured on the examples.
const SAMPLE = { folders: ['public/examples'], seed: 2, programs: 300 };

export default async function slips(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const figures = compiler.languages().map((language) => measureSlips(compiler, language, SAMPLE));

  const row = (name: keyof typeof SLIP_TARGETS, measure: string, goal: typeof atLeast): Row => {
    const values = figures.map((each) => each[name]);
    const mean = values.reduce((a, b) => a + b) / values.length;
    const range = `${Math.min(...values).toFixed(1)} to ${Math.max(...values).toFixed(1)}`;
    return {
      measure,
      figure: `${mean.toFixed(1)}% (${range})`,
      target: goal(mean, SLIP_TARGETS[name], '%'),
    };
  };
  return [
    row('reported', 'Three slips: each reported', atLeast),
    row('extra', 'Three slips: extra errors', atMost),
    row('compiles', 'One slip: the fix compiles', atLeast),
    row('restores', 'One slip: the fix restores the text', atLeast),
  ];
}
