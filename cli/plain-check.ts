import type { Options } from './commands/check.ts';

/**
 * Reads the arguments of an ordinary `check`. An autograder starts that thousands of times, and
 * loading the full parser in command-line.ts takes as long as checking. Anything else, such as
 * `--help` or a mistake, gives undefined and is left to that parser.
 */
export function plainCheck([name, ...words]: string[]): [string[], Options] | undefined {
  if (name !== 'check') return undefined;
  const files: string[] = [];
  const options: Options = { strict: false };
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--json') options.json = true;
    else if (word === '--strict') options.strict = true;
    else if (word === '--lang' && /^\w/.test(words[0] ?? '')) options.lang = words.shift();
    else if (word.startsWith('-')) return undefined;
    else files.push(word);
  }
  return files.length > 0 ? [files, options] : undefined;
}
