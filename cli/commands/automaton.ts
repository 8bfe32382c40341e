import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { type PatternOptions, printPatterns } from '../automata/patterns.ts';
import { printScanner } from '../automata/scanner.ts';
import { readText } from '../files.ts';
import { CommandError, type Status } from '../status.ts';

interface Options extends PatternOptions {
  lang?: string;
  token?: string;
  pattern?: string;
}

export default async function automaton(
  file: string | undefined,
  options: Options,
): Promise<Status> {
  const { lang, pattern } = options;
  if ([file, lang, pattern].filter((given) => given !== undefined).length !== 1) {
    throw new CommandError('give one of --lang, --pattern or a file of patterns');
  }
  const misplaced: (keyof Options)[] =
    lang === undefined ? ['token'] : ['form', 'steps', 'text', 'compare'];
  const flag = misplaced.find((name) => options[name] !== undefined);
  if (flag)
    throw new CommandError(`--${flag} goes with ${lang === undefined ? '--lang' : 'patterns'}`);

  const workbench = await loadNodeWorkbench();
  if (lang !== undefined) return printScanner(workbench, lang, options);
  const patterns =
    file === undefined
      ? { origin: '--pattern', text: pattern ?? '', single: true }
      : { origin: file, text: readText(file), single: false };
  return printPatterns(workbench, patterns, options);
}
