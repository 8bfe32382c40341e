/** Checks the open grammar against an exercise's language and method. */
import type { GrammarGoal } from '../../wasm_runtime/share/content.ts';
import { methodNames, methods } from '../../wasm_runtime/workbench/grammar.ts';
import { ask } from '../compiler/query.ts';

export interface Requirement {
  name: string;
  /** Undefined until it has been checked. */
  result?: { passed: boolean; detail: string };
}

type Result = Requirement['result'];

export function requirementsOf({ method }: GrammarGoal): Requirement[] {
  const known = methods.find((each) => each === method);
  const name = known ? methodNames[known] : method;
  return [{ name: 'Derives the same language' }, ...(method ? [{ name: `Is ${name}` }] : [])];
}

async function checkLanguage(other: string): Promise<Result> {
  const comparison = (await ask('grammarCompare', { other }))?.value;
  if (!comparison) return undefined;
  if (comparison.verdict === 'unreadable') {
    return { passed: false, detail: 'The exercise’s own grammar has errors. Tell whoever set it.' };
  }
  if (comparison.verdict === 'agree') return { passed: true, detail: comparison.summary };
  const { sentence, derivedBy } = comparison;
  const named = sentence.length > 0 ? `\`${sentence.join(' ')}\`` : 'the empty sentence';
  const detail =
    derivedBy === 'this'
      ? `Your grammar derives ${named}, which is not in the language.`
      : `The language has ${named}, which your grammar does not derive.`;
  return { passed: false, detail };
}

async function checkMethod(name: string): Promise<Result> {
  const method = methods.find((each) => each === name);
  if (!method) return { passed: false, detail: 'This version of Glassbox lacks that method.' };
  const verdict = (await ask('grammarMethod', { method }))?.value;
  if (!verdict) return undefined;
  const { fits, refusal, conflictCount } = verdict;
  if (fits) return { passed: true, detail: 'Its table has no conflicts.' };
  const first = (await ask('grammarConflicts', { method, count: 1 }))?.value?.[0]?.explanation;
  const count = conflictCount === 1 ? 'one conflict.' : `${conflictCount} conflicts. The first:`;
  return { passed: false, detail: refusal ?? `Its table has ${count} ${first ?? ''}` };
}

/** The requirements with their results, or why they could not be checked. */
export async function checkGrammar(goal: GrammarGoal): Promise<Requirement[] | string> {
  const [rules, ...results] = await Promise.all([
    ask('grammarRules'),
    checkLanguage(goal.language),
    goal.method ? checkMethod(goal.method) : undefined,
  ]);
  if (rules?.value === null) return 'The grammar cannot be read. Mend its errors first.';
  const checked = requirementsOf(goal).map(({ name }, index) => ({ name, result: results[index] }));
  return checked.every(({ result }) => result) ? checked : 'The check did not finish. Try again.';
}
