import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Comparison, type NamedTrial } from '../../wasm_runtime/compare/compare.ts';
import type { Subject } from '../../wasm_runtime/compare/judge.ts';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Request } from '../../wasm_runtime/generate/cases.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { DEFAULT_PROGRAMS } from '../arguments.ts';
import { namesIn } from '../cases/write.ts';
import { allTrials, readTrials } from '../compare/programs.ts';
import { type ReportOptions, reportOf, save, textOf } from '../compare/report.ts';
import { runInShell } from '../compare/shell.ts';
import { languageNamed, type ProgramOptions } from '../files.ts';
import { count, printable, toJson } from '../messages/text.ts';
import { checkStage } from '../stages.ts';
import { CommandError, Status } from '../status.ts';
import { paintFor, write } from '../terminal.ts';

interface Options extends ProgramOptions, ReportOptions {
  with: string;
  generate?: number;
  seed: number;
  invalid: boolean;
  keepGoing: boolean;
  jobs?: number;
  output?: string;
  json?: boolean;
}

export default async function compare(paths: string[], options: Options): Promise<Status> {
  const compiler = await loadNodeCompiler();
  const request = requestOf(compiler, paths, options);
  const fromFiles = readTrials(compiler, paths, options).filter((trial) =>
    isInItsLanguage(compiler, trial),
  );
  checkOptions(compiler, [...fromFiles, ...(request ? [request] : [])], options);

  const interruption = new AbortController();
  const { signal } = interruption;
  // Each run listens for the end of this process, so that it can take its own with it.
  setMaxListeners(0, signal, process);
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => interruption.abort());

  const total = fromFiles.length + (request?.count ?? 0);
  const comparison: Comparison = new Comparison(compiler, subjectOf(compiler, options, signal), {
    stage: options.stage,
    timeLimitMs: options.timeLimit * 1000,
    jobs: options.jobs ?? availableParallelism(),
    keepGoing: options.keepGoing,
    signal,
    onProgress: () => showProgress(progressOf(comparison, total)),
    onWarning: warn,
  });
  try {
    await comparison.run(allTrials(compiler, fromFiles, request));
  } catch (thrown) {
    interruption.abort();
    if (comparison.differences.length === 0 || !(thrown instanceof CommandError)) throw thrown;
    warn(thrown.message);
  } finally {
    showProgress('');
  }

  report(compiler, comparison, options, signal.aborted);
  if (comparison.differences.length > 0) return Status.rejected;
  if (signal.aborted) return Status.interrupted;
  if (comparison.compared === 0) throw new CommandError('none of the programs could be compared');
  return Status.ok;
}

/** With no paths, programs are generated even without --generate. */
function requestOf(compiler: Compiler, paths: string[], options: Options): Request | undefined {
  const { lang, generate, seed, invalid } = options;
  if (paths.length > 0 && generate === undefined && !invalid) return undefined;
  if (lang === undefined)
    throw new CommandError('name some programs, or give --lang to generate programs in a language');
  const language = languageNamed(compiler.languages(), lang).id;
  return { language, count: generate ?? DEFAULT_PROGRAMS, seed, invalid };
}

/** A program in another edition is not one that the student's compiler ought to refuse. */
function isInItsLanguage(compiler: Compiler, trial: NamedTrial): boolean {
  compiler.open(trial);
  const [first] = compiler.ask('verdict').diagnostics;
  if (first?.code !== 'other-language' && first?.code !== 'unsupported-language') return true;
  warn(`${trial.name} is left out: ${first.message}`);
  return false;
}

/** Refuses what would otherwise go wrong only after a long comparison. */
function checkOptions(
  compiler: Compiler,
  sources: Pick<NamedTrial, 'language'>[],
  options: Options,
): void {
  const languages = compiler.languages();
  if (options.with.trim() === '')
    throw new CommandError("--with needs a command, such as './run.sh {}'");
  if (!options.with.includes('{}'))
    warn("the command has no {}, so it is not given the program's path");
  if (options.output !== undefined) namesIn(options.output);
  if (options.stage === undefined) return;
  for (const { language } of sources) checkStage(languageNamed(languages, language), options.stage);
}

function subjectOf(compiler: Compiler, options: Options, signal: AbortSignal): Subject {
  const languages = compiler.languages();
  return ({ language, source, input }, outputLimit) =>
    runInShell({
      command: options.with,
      source,
      extension: languageNamed(languages, language).extension,
      input,
      timeLimitMs: options.timeLimit * 1000,
      outputLimit,
      signal,
    });
}

function progressOf({ compared, differences, shrinking }: Comparison, total: number): string {
  const found = `compared ${compared} of ${total}, ${count(differences.length, 'difference')}`;
  if (!shrinking) return found;
  return `${found}; shrinking, run ${shrinking.runs}: ${count(shrinking.trial.source.trimEnd().split('\n').length, 'line')}`;
}

/** Rewrites one line of a terminal. */
function showProgress(text: string): void {
  if (process.stderr.isTTY) write('stderr', `\r\x1b[K${text}`);
}

function warn(message: string): void {
  showProgress('');
  write('stderr', `glassbox: warning: ${printable(message)}\n`);
}

function report(
  compiler: Compiler,
  { compared, differences }: Comparison,
  options: Options,
  interrupted: boolean,
): void {
  const paint = paintFor('stdout');
  const reports = differences.map((difference) => reportOf(compiler, difference, options));
  const summary = `${interrupted ? 'stopped early: ' : ''}${count(compared, 'program')} compared, ${
    reports.length === 0 ? 'no difference' : count(reports.length, 'difference')
  }`;
  write(
    'stdout',
    options.json
      ? toJson({ compared, differences: reports, ...(interrupted && { interrupted }) })
      : `${reports.map((each) => textOf(each, paint)).join('')}${paint(reports.length > 0 ? 'red' : 'green', summary)}\n`,
  );
  const folder = options.output;
  if (folder === undefined) return;
  for (const difference of differences) {
    const name = save(compiler, folder, difference, options.stage);
    write('stderr', `saved ${printable(join(folder, name))}\n`);
  }
}
