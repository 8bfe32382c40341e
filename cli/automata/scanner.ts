import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { named, tokenRules } from '../../wasm_runtime/workbench/automata.ts';
import type { Workbench } from '../../wasm_runtime/workbench/workbench.ts';
import { languageNamed } from '../files.ts';
import { toJson } from '../messages/text.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';
import { automatonAsJson, transitionTable } from './printing.ts';

/** Prints the scanner of one of our languages, or with `token` that token's own automaton. */
export async function printScanner(
  workbench: Workbench,
  id: string,
  { token, json }: { token?: string; json?: boolean },
): Promise<Status> {
  const compiler = await loadNodeFrontEnd();
  const language = languageNamed(compiler.languages(), id);
  const scanner = workbench.ask('scannerAutomaton', '', { language: language.id, whole: true });
  const rules = scanner.rules.map((rule) => {
    compiler.open({ language: language.id, source: rule.sample, strict: false });
    return named(rule, language, compiler.ask('tokens'));
  });

  let { automaton } = scanner;
  if (token !== undefined) {
    const tokens = tokenRules(rules);
    const [, own] = [...tokens].find(([name]) => name.toLowerCase() === token.toLowerCase()) ?? [];
    if (!own) {
      const choices = [...tokens.keys()].join(', ');
      throw new CommandError(`there is no token \`${token}\`; choose one of ${choices}`);
    }
    const request = { language: language.id, rules: own.join(' ') };
    automaton = workbench.ask('scannerToken', '', request).automaton;
  }

  const printable = { automaton, names: rules.map(({ name }) => name) };
  const notes = rules.flatMap(({ name, pattern, remark }, rule) => {
    const isShown = automaton.states.some(({ accepts }) => accepts === rule);
    return remark && isShown ? { token: name, pattern, remark } : [];
  });
  const noteLines = notes.map((note) => `\n${note.token}: ${note.pattern}\n  ${note.remark}\n`);
  write(
    'stdout',
    json
      ? toJson({ ...automatonAsJson(printable), notes })
      : transitionTable(printable) + noteLines.join(''),
  );
  return Status.ok;
}
