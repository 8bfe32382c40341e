import { existsSync } from 'node:fs';
import type { Language } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { languageNamed, type ProgramOptions, readProgram } from '../files.ts';
import { printableLines, table } from '../messages/text.ts';
import { reportVerdict } from '../report.ts';
import { checkStage } from '../stages.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';

export default async function stage(
  first: string | undefined,
  second: string | undefined,
  options: ProgramOptions,
): Promise<Status> {
  const compiler = await loadNodeFrontEnd();
  const languages = compiler.languages();
  if (first === undefined) {
    const { lang } = options;
    return list(lang === undefined ? languages : [languageNamed(languages, lang)]);
  }
  const isStage = languages.some(({ stages }) => stages.some(({ name }) => name === first));
  if (second === undefined && isStage && !existsSync(first))
    throw new CommandError(`name a program too, as in \`glassbox stage ${first} FILE\``);

  const file = second ?? first;
  const program = readProgram(compiler, file, options);
  const language = languageNamed(languages, program.language);
  if (second === undefined) return list([language]);

  checkStage(language, first);
  compiler.open(program);
  const text = compiler.ask('stage', { name: first })?.text ?? '';
  // A lexeme could hold a terminal's control codes. A file or a pipe gets the exact bytes.
  write('stdout', process.stdout.isTTY ? printableLines(text) : text);
  const verdict = compiler.ask('verdict');
  if (!verdict.ok) reportVerdict(file, program.source, verdict);
  return verdict.ok ? Status.ok : Status.rejected;
}

function list(languages: Language[]): Status {
  const rows = languages.flatMap(({ id, stages }) =>
    stages.map(({ name, exact, summary }) => [
      ...(languages.length > 1 ? [id] : []),
      name,
      exact ? 'exact' : 'our reading',
      summary,
    ]),
  );
  write('stdout', table(rows));
  return Status.ok;
}
