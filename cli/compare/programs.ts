/** The programs to compare on: those under the given paths, and then generated ones. */

import { extname } from 'node:path';
import type { NamedTrial } from '../../wasm_runtime/compare/compare.ts';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import { generateCases, type Request } from '../../wasm_runtime/generate/cases.ts';
import { type Case, findCases } from '../cases/discover.ts';
import {
  fitsALanguage,
  languageWith,
  type ProgramOptions,
  readBytes,
  readProgram,
} from '../files.ts';
import { CommandError } from '../status.ts';

/** Reads them all at once, so that a wrong path is reported before anything is run. */
export function readTrials(
  compiler: Compiler,
  paths: string[],
  options: ProgramOptions,
): NamedTrial[] {
  const languages = compiler.languages();
  const isProgram = ({ program }: Case): boolean => {
    const extension = extname(program).toLowerCase();
    if (languageWith(languages, extension)) return true;
    return extension === '.txt' && fitsALanguage(compiler, program);
  };
  const cases = findCases(paths, isProgram);
  if (paths.length > 0 && cases.length === 0)
    throw new CommandError('found no programs under those paths');
  return cases.map((each) => ({
    ...readProgram(compiler, each.program, options),
    name: each.program,
    input: each.in === undefined ? '' : readBytes(each.in).toString(),
  }));
}

export async function* allTrials(
  compiler: Compiler,
  fromFiles: NamedTrial[],
  request: Request | undefined,
): AsyncGenerator<NamedTrial> {
  yield* fromFiles;
  if (!request) return;
  let number = 0;
  for await (const { source, input } of generateCases(compiler, request)) {
    const name = `generated program ${++number} of seed ${request.seed}`;
    yield { name, language: request.language, source, input, strict: true };
  }
}
