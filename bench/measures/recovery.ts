import { hasOneError, isPlacedWell, mutate, share } from '../../tests/diagnostics/mutants.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { atLeast, type Row } from '../measure.ts';

const MUTANTS = 500;
const SEED = 2;

export default async function recovery(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const samples = compiler.languages().map((language) => mutate(compiler, language, MUTANTS, SEED));

  const row = (measure: string, isGood: typeof hasOneError): Row => {
    const worst = 100 * Math.min(...samples.map((mutants) => share(mutants, isGood)));
    return { measure, figure: `${worst.toFixed(1)}% at worst`, target: atLeast(worst, 90, '%') };
  };
  return [
    row('Mutants with one error', hasOneError),
    row('Mutants with the first in its place', isPlacedWell),
  ];
}
