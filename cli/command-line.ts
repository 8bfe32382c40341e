/** The commands and their flags. Each command's code is loaded only when it is chosen. */

import { readFileSync } from 'node:fs';
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import type { OptimisationLevel } from '../wasm_runtime/compiler/results.ts';
import { paths } from '../wasm_runtime/node/paths.ts';
import { methods, rewriteNames } from '../wasm_runtime/workbench/grammar.ts';
import { FORMS } from '../wasm_runtime/workbench/patterns.ts';
import { DEFAULT_PORT, DEFAULT_PROGRAMS, PHASES } from './arguments.ts';
import check from './commands/check.ts';
import { printableLines } from './messages/text.ts';
import { Status } from './status.ts';
import { exit, write } from './terminal.ts';

const EXIT_STATUSES = `
Exit status:
  0  success
  1  compile errors, failed cases or a difference
  2  wrong usage or an unreadable file
  3  a run-time error or the time limit`;

export async function parseAndRun(): Promise<void> {
  try {
    await createCommandLine().parseAsync();
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    // Commander has already printed its message, or the help that was asked for.
    await exit(thrown.exitCode === 0 ? Status.ok : Status.usage);
  }
}

function createCommandLine(): Command {
  const { version } = JSON.parse(readFileSync(paths.manifest, 'utf8'));
  const glassbox = new Command('glassbox')
    .description('Compile course languages to WebAssembly, run them, and look at every phase.')
    .version(version)
    .addHelpText('after', EXIT_STATUSES)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write('stdout', text),
      writeErr: (text) => write('stderr', printableLines(text)),
      outputError: (text, writeError) => writeError(`glassbox: ${text}`),
    });

  const readingPrograms = (name: string): Command =>
    glassbox
      .command(name)
      .option(
        '--lang <id>',
        'a language or edition, or auto; by default the extension decides, or else auto',
      )
      .option('--strict', "make departures from the course's rules errors", false);

  readingPrograms('run')
    .description('compile a program and run it on stdin and stdout')
    .argument('<file>', 'a program, or a built .wasm')
    .addOption(levelOption(2))
    .option('--time-limit <seconds>', 'stop the program after this long', parseSeconds)
    .action(lazily(() => import('./commands/run.ts')));

  readingPrograms('check')
    .description('report errors and warnings')
    .argument('<files...>', 'programs')
    .option('--json', 'print the diagnostics as JSON, on stdout')
    .action(async (files, options) => exit(await check(files, options)));

  readingPrograms('emit')
    .description('print one phase of the compilation')
    .addArgument(new Argument('<phase>', 'what to print').choices(PHASES))
    .argument('<file>', 'a program')
    .addOption(levelOption(0))
    .option('--json', 'print it as JSON')
    .option('-o, --output <file>', 'write to this file instead of stdout')
    .action(lazily(() => import('./commands/emit.ts')));

  readingPrograms('test')
    .description('run programs against the .out, .trap, .err or .ok files beside them')
    .argument('<paths...>', 'programs, or folders to search')
    .addOption(levelOption(2))
    .option('--time-limit <seconds>', 'the limit for each case', parseSeconds, 10)
    .option('--json', 'print the results as JSON')
    .action(lazily(() => import('./commands/test.ts')));

  readingPrograms('stage')
    .description("print a stage in the course's format, or list the stages")
    .argument('[name]', 'the stage; without it, the stages of the language are listed')
    .argument('[file]', 'a program')
    .action(lazily(() => import('./commands/stage.ts')));

  readingPrograms('compare')
    .description('find a small program that your own compiler gets wrong')
    .argument('[paths...]', 'programs, or folders to search; without them, programs are generated')
    .requiredOption(
      '--with <command>',
      "prints a program's output, given its path for {} and its input on stdin",
    )
    .option(
      '--generate <count>',
      `generate this many programs (default: ${DEFAULT_PROGRAMS})`,
      parseCount,
    )
    .addOption(seedOption())
    .option('--invalid', 'generate programs with one error, which your compiler must refuse', false)
    .option('--stage <name>', "compare this stage instead of the program's output")
    .option('--keep-going', 'go on after the first difference', false)
    .option('--time-limit <seconds>', 'the limit for each run', parseSeconds, 10)
    .option('--jobs <count>', 'how many runs may overlap; by default one for each core', parseCount)
    .addOption(baseOption())
    .option('-o, --output <folder>', 'save each difference there, as a case')
    .option('--json', 'print the results as JSON')
    .action(lazily(() => import('./commands/compare.ts')));

  glassbox
    .command('generate')
    .description('write generated programs, with their inputs and outputs, as cases')
    .argument('[folder]', 'where to write them')
    .requiredOption('--lang <id>', 'the language or edition')
    .option('-n, --count <count>', `how many (default: ${DEFAULT_PROGRAMS})`, parseCount)
    .option('--generate <count>', 'the same as --count, as in compare', parseCount)
    .addOption(seedOption())
    .option('--invalid', 'give each exactly one error', false)
    .option('-o, --output <folder>', 'the same as naming the folder')
    .action(lazily(() => import('./commands/generate.ts')));

  const tasks = ['parse', 'parseFile', 'rewrite', 'compare', 'sentences'];
  const task = (option: Option): Option =>
    option.conflicts(tasks.filter((name) => name !== option.attributeName()));
  glassbox
    .command('grammar')
    .description('analyse a grammar, parse by it, rewrite it, or compare it with another')
    .argument('[file]', 'a grammar in any notation')
    .option('--lang <id>', "the grammar of this language's parser")
    .addOption(
      new Option('--method <method>', 'the parser to use, or the table to print')
        .choices(methods)
        .conflicts(['rewrite', 'compare', 'sentences']),
    )
    .addOption(task(new Option('--parse <sentence>', 'parse this, and print its tree')))
    .addOption(task(new Option('--parse-file <file>', 'the same for the text of a file')))
    .addOption(task(new Option('--rewrite <how>', 'print it rewritten').choices(rewriteNames)))
    .addOption(task(new Option('--compare <file>', 'find a sentence that only one of two derives')))
    .addOption(
      task(new Option('--sentences <count>', 'print its shortest sentences').argParser(parseCount)),
    )
    .option('--seed <number>', 'with --sentences, print random ones', parseCount)
    .option('--json', 'print it as JSON')
    .action(lazily(() => import('./commands/grammar.ts')));

  glassbox
    .command('automaton')
    .description("print a language's scanner, or the automata of regular expressions")
    .argument('[file]', 'a list of patterns')
    .option('--lang <id>', 'the scanner of this language')
    .option('--token <name>', "with --lang, this token's own automaton")
    .option('--pattern <regex>', 'one regular expression')
    .addOption(new Option('--form <form>', 'which automaton; by default minimal').choices(FORMS))
    .option('--steps', 'also print the steps of its construction')
    .addOption(new Option('--text <text>', 'run this text through it').conflicts('steps'))
    .addOption(
      new Option(
        '--compare <regex>',
        'find a shortest word that only one of the two matches',
      ).conflicts(['form', 'steps', 'text']),
    )
    .option('--json', 'print it as JSON')
    .action(lazily(() => import('./commands/automaton.ts')));

  glassbox
    .command('explain')
    .description('explain an error code, or list them all')
    .argument('[code]', 'the name in brackets at the end of a message')
    .option('--lang <id>', 'show examples in this language only')
    .action(lazily(() => import('./commands/explain.ts')));

  readingPrograms('link')
    .description('print a share link')
    .argument('<file>', 'a program')
    .option('--input <file>', 'text for the Input box')
    .addOption(baseOption())
    .action(lazily(() => import('./commands/link.ts')));

  glassbox
    .command('serve')
    .description('serve the playground')
    .option(
      '--port <number>',
      `by default ${DEFAULT_PORT}, or any free port if that is taken`,
      parsePort,
    )
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .action(lazily(() => import('./commands/serve.ts')));

  return glassbox;
}

/** A module of commands/, whose default export takes the arguments and options in that order. */
type CommandModule = { default(...parameters: unknown[]): Promise<Status> };

function lazily(load: () => Promise<CommandModule>): (...parameters: unknown[]) => Promise<void> {
  return async (...parameters) => exit(await (await load()).default(...parameters));
}

function levelOption(initial: OptimisationLevel): Option {
  return new Option('-O, --level <level>', 'optimisation: -O0 or -O2')
    .default(initial)
    .argParser((text) => {
      if (text !== '0' && text !== '2') throw new InvalidArgumentError('Use -O0 or -O2.');
      return Number(text);
    });
}

function baseOption(): Option {
  return new Option('--base <url>', "the site's address, for links")
    .default(`http://127.0.0.1:${DEFAULT_PORT}/`)
    .argParser((text) => {
      if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
      throw new InvalidArgumentError(
        '--base needs a whole address, such as https://example.edu/glassbox/',
      );
    });
}

function seedOption(): Option {
  return new Option('--seed <number>', 'one seed always gives the same programs')
    .default(1)
    .argParser((text) => {
      if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
      throw new InvalidArgumentError('Give a whole number from 0 to 4294967295.');
    });
}

function parseCount(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number above 0.');
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0)) throw new InvalidArgumentError('Give a number of seconds above 0.');
  return seconds;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  }
  return Number(text);
}
