import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { Runner } from '../../wasm_runtime/node/runner.ts';
import { type Case, findCases, hasExpectation, isCompanion } from '../cases/discover.ts';
import { type Failure, type JudgeOptions, judge } from '../cases/judge.ts';
import { checkLanguageOption, fitsALanguage, languageWith } from '../files.ts';
import { printable, toJson } from '../messages/text.ts';
import { CommandError, Status } from '../status.ts';
import { paintFor, write } from '../terminal.ts';

interface Options extends JudgeOptions {
  json?: boolean;
}

export default async function test(roots: string[], options: Options): Promise<Status> {
  const runner = new Runner();
  let compiler = await loadNodeCompiler();
  const cases = findCases(roots, caseFilter(compiler, options));
  if (cases.length === 0) {
    throw new CommandError(
      'found no cases: a case is a program with a .out, .err or .ok file beside it',
    );
  }

  const results: ({ file: string; passed: boolean } & Partial<Failure>)[] = [];
  for (const each of cases) {
    const failure = await judge(each, { compiler, runner }, options).catch(async (thrown) => {
      if (thrown instanceof CommandError)
        return { reason: `${thrown.file}: ${thrown.message}`, details: '' };
      // One submission that breaks the compiler must not cost the others their results.
      compiler = await loadNodeCompiler();
      return { reason: `Glassbox itself has failed: ${thrown}`, details: '' };
    });
    results.push({ file: each.program, passed: !failure, ...failure });
    // Set now, in case the reader closes the pipe before we return.
    if (failure) process.exitCode = Status.rejected;
    if (failure && !options.json) await write('stdout', describe(each, failure));
  }
  await runner.close();

  const passed = results.filter((result) => result.passed).length;
  const failed = results.length - passed;
  const summary = paintFor('stdout')(
    failed > 0 ? 'red' : 'green',
    `${passed} passed, ${failed} failed`,
  );
  write('stdout', options.json ? toJson({ passed, failed, cases: results }) : `${summary}\n`);
  return failed > 0 ? Status.rejected : Status.ok;
}

/** With `--lang`, a program may have any extension. Without, it has a language's, or `.txt`. */
function caseFilter(compiler: Compiler, options: Options): (candidate: Case) => boolean {
  const languages = compiler.languages();
  checkLanguageOption(compiler, options);

  /** Not notes that share their name, and so their expectations, with a program. */
  const isProgramInText = ({ program }: Case): boolean => {
    const stem = program.replace(/\.txt$/i, '');
    if (stem === program || languages.some(({ extension }) => existsSync(stem + extension)))
      return false;
    return fitsALanguage(compiler, program);
  };

  return (candidate) => {
    const isKnown = languageWith(languages, extname(candidate.program).toLowerCase()) !== undefined;
    if (hasExpectation(candidate)) {
      if (isKnown) return true;
      return options.lang === undefined
        ? isProgramInText(candidate)
        : !isCompanion(candidate.program);
    }
    if (isKnown) {
      const file = printable(candidate.program);
      write(
        'stderr',
        `${file}: warning: skipped, as there is no .out, .err or .ok file beside it\n`,
      );
    }
    return false;
  };
}

function describe({ program }: Case, { reason, details }: Failure): string {
  const paint = paintFor('stdout');
  const diffStart = details.indexOf('--- expected\n');
  const coloured = details.replace(/^[-+].*/gm, (line, at: number) =>
    diffStart < 0 || at < diffStart ? line : paint(line.startsWith('-') ? 'red' : 'green', line),
  );
  return `${paint('red', 'FAIL')} ${printable(`${program}: ${reason}`)}\n${coloured}\n`;
}
