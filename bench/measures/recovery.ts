import { hasOneError, isPlacedWell, mutate, share } from '../../tests/diagnostics/mutants.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { atLeast, type Row } from '../measure.ts';

const MUTANTS = 500;
const SEED = 2;

export default async function recovery(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  return compiler.languages().map((language) => {
    const mutants = mutate(compiler, language, MUTANTS, SEED);
    const oneError = 100 * share(mutants, hasOneError);
    const placedWell = 100 * share(mutants, isPlacedWell);
    return {
      measure: `${language.name}: mutants with one error / with the first in its place`,
      figure: `${oneError.toFixed(1)}% / ${placedWell.toFixed(1)}%`,
      target: atLeast(Math.min(oneError, placedWell), 90, '%'),
    };
  });
}
