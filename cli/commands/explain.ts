import type { Explanation, Language } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { RUN_TIME_EXPLANATIONS } from '../../wasm_runtime/run/explanations.ts';
import { languageNamed } from '../files.ts';
import { printable, table } from '../messages/text.ts';
import { CommandError, Status } from '../status.ts';
import { paintFor, write } from '../terminal.ts';

type Entry = Omit<Explanation, 'severity'> & { severity: string };
type Example = Entry['examples'][number];

export default async function explain(
  code: string | undefined,
  options: { lang?: string },
): Promise<Status> {
  const compiler = await loadNodeFrontEnd();
  const languages = compiler.languages();
  const only = options.lang === undefined ? undefined : languageNamed(languages, options.lang);
  const entries: Entry[] = [
    ...compiler.explanations(),
    ...Object.entries(RUN_TIME_EXPLANATIONS).map(([name, words]) => ({
      code: name,
      severity: 'run-time error',
      examples: [],
      ...words,
    })),
  ];

  if (code === undefined) {
    write('stdout', table(entries.map((entry) => [entry.code, entry.severity, entry.title])));
    return Status.ok;
  }
  // People paste the code with its brackets.
  const wanted = code.toLowerCase().replace(/^\[|\]$/g, '');
  const matches = entries.filter((entry) => entry.code === wanted);
  if (matches.length === 0) throw unknownCode(wanted, entries);
  write('stdout', matches.map((entry) => describe(entry, languages, only)).join('\n'));
  return Status.ok;
}

function unknownCode(wanted: string, entries: Entry[]): CommandError {
  const similar = entries.filter(({ code }) => code.includes(wanted)).slice(0, 5);
  const advice =
    similar.length > 0
      ? `did you mean ${similar.map(({ code }) => `\`${code}\``).join(' or ')}?`
      : '`glassbox explain` lists them all';
  return new CommandError(`there is no code \`${wanted}\`; ${advice}`);
}

function describe(entry: Entry, languages: Language[], only: Language | undefined): string {
  const paint = paintFor('stdout');
  const severity =
    entry.severity === 'departure' ? 'warning; an error with --strict' : entry.severity;
  const chosen = entry.examples.filter(({ language }) => language === only?.id);
  // One example for each family is enough, as its editions' differ only in spelling.
  const familyOf = ({ language }: Example): string => languageNamed(languages, language).family;
  const general = entry.examples.filter(
    (example) => entry.examples.find((first) => familyOf(first) === familyOf(example)) === example,
  );
  const examples = (chosen.length > 0 ? chosen : general).flatMap(({ language, wrong, right }) => [
    `${paint('red', `Wrong, in ${languageNamed(languages, language).name}:`)}\n${indent(wrong)}`,
    `${paint('green', 'Right:')}\n${indent(right)}`,
  ]);
  const heading = `${paint('bold', entry.title)} [${entry.code}] (${severity})`;
  return `${[heading, wrap(entry.text), ...examples].join('\n\n')}\n`;
}

function indent(program: string): string {
  return program
    .trimEnd()
    .split('\n')
    .map((line) => `    ${printable(line)}`.trimEnd())
    .join('\n');
}

function wrap(text: string): string {
  return text.replace(/(.{1,80})(?: +|$)/gm, '$1\n').trimEnd();
}
