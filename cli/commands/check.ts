import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Verdict } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { checkLanguageOption, type ProgramOptions, readProgram } from '../files.ts';
import { toJson } from '../messages/text.ts';
import { reportVerdict } from '../report.ts';
import { CommandError, Status } from '../status.ts';
import { complain, write } from '../terminal.ts';

export interface Options extends ProgramOptions {
  json?: boolean;
}

interface CheckedFile extends Verdict {
  file: string;
  language?: string;
  /** Why the file could not be read. */
  error?: string;
}

export default async function check(files: string[], options: Options): Promise<Status> {
  const compiler = await loadNodeFrontEnd();
  checkLanguageOption(compiler, options);

  const results = files.map((file) => checkFile(compiler, file, options));
  const ok = results.every((result) => result.ok);
  if (options.json) write('stdout', toJson({ ok, files: results }));
  if (results.some((result) => result.error !== undefined)) return Status.usage;
  return ok ? Status.ok : Status.rejected;
}

function checkFile(compiler: Compiler, file: string, options: Options): CheckedFile {
  try {
    const program = readProgram(compiler, file, options);
    compiler.open(program);
    const verdict = compiler.ask('verdict');
    if (!options.json) reportVerdict(file, program.source, verdict);
    return { file, language: program.language, ...verdict };
  } catch (thrown) {
    if (!(thrown instanceof CommandError)) throw thrown;
    // One unreadable file among a class's submissions should not hide the rest.
    complain(thrown);
    return { file, ok: false, diagnostics: [], error: thrown.message };
  }
}
