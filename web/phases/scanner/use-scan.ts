import { useEffect, useState } from 'preact/hooks';
import type { Language, Tokens } from '../../../wasm_runtime/compiler/results.ts';
import { commentsOf, named } from '../../../wasm_runtime/workbench/automata.ts';
import type { Run } from '../../../wasm_runtime/workbench/patterns.ts';
import { askForTokens, compilerFailure } from '../../compiler/client.ts';
import { ask, isCurrent, useQuery } from '../../compiler/query.ts';
import { Folding } from './folding.ts';

/** All that the panel knows of one revision of the program. */
export interface Scan {
  revision: number;
  language: Language;
  source: string;
  tokens: Tokens;
  run: Run;
  folding: Folding;
}

const foldings = new Map<string, Folding>();

async function foldingOf(language: Language): Promise<Folding | undefined> {
  if (!foldings.has(language.id)) {
    const answer = await ask('scannerAutomaton', { language: language.id });
    if (!answer) return undefined;
    const { automaton, rules } = answer.value;
    const naming = rules.map(async (rule) =>
      named(rule, language, await askForTokens(language.id, rule.sample)),
    );
    foldings.set(language.id, new Folding(automaton, await Promise.all(naming)));
  }
  return foldings.get(language.id);
}

/** The latest scan, which stays while the next is on its way. */
export function useScan(): Scan | undefined {
  const tokens = useQuery('tokens');
  const [scan, setScan] = useState<Scan>();
  useEffect(() => {
    if (!tokens || !isCurrent(tokens)) return;
    const { revision, language, source, value } = tokens;
    const request = { language: language.id, comments: commentsOf(value, language) };
    Promise.all([ask('scannerRun', request), foldingOf(language)]).then(
      ([run, folding]) => {
        if (!folding || run?.revision !== revision || !isCurrent(run)) return;
        setScan({ revision, language, source, tokens: value, run: run.value, folding });
      },
      (error: Error) => {
        compilerFailure.value = error.message;
      },
    );
  }, [tokens]);
  return scan;
}
