import { generateCases } from '../../wasm_runtime/generate/cases.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { DEFAULT_PROGRAMS } from '../arguments.ts';
import { filesOf, namesIn } from '../cases/write.ts';
import { languageNamed, writeFiles } from '../files.ts';
import { count, printable } from '../messages/text.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';

interface Options {
  lang: string;
  count?: number;
  generate?: number;
  seed: number;
  invalid: boolean;
  output?: string;
}

export default async function generate(
  named: string | undefined,
  options: Options,
): Promise<Status> {
  const folder = named ?? options.output;
  if (folder === undefined) throw new CommandError('name the folder to write, as in `-o cases`');
  const compiler = await loadNodeCompiler();
  const { id, extension } = languageNamed(compiler.languages(), options.lang);
  const { seed, invalid } = options;
  const wanted = options.count ?? options.generate ?? DEFAULT_PROGRAMS;

  // Valid and invalid programs, and those of several seeds, can share a folder.
  const prefix = `${id}-${invalid ? 'invalid' : 'valid'}-${seed}-`;
  const taken = namesIn(folder).find((name) => name.startsWith(prefix));
  if (taken !== undefined)
    throw new CommandError(`it has ${taken} already; choose another folder or seed`, folder);

  let number = 0;
  for await (const made of generateCases(compiler, {
    language: id,
    count: wanted,
    seed,
    invalid,
  })) {
    const stem = prefix + String(++number).padStart(Math.max(4, String(wanted).length), '0');
    writeFiles(folder, filesOf(stem, extension, made));
  }
  write('stdout', `wrote ${count(wanted, 'case')} in ${printable(folder)}\n`);
  return Status.ok;
}
