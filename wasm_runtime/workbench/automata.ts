/** Reading the workbench's automata, for the page and the command line alike. */

import type { Language, TokenClass, Tokens } from '../compiler/results.ts';
import type { Automaton, Characters, MinimalDfa, ScannerRule } from './patterns.ts';

export function holds({ ranges }: Characters, code: number): boolean {
  return ranges?.some(([low, high]) => low <= code && code <= high) ?? false;
}

/** The columns of the transition table, with one for ε at the end if any edge needs it. */
export function columnsOf({ states, columns }: Automaton): Characters[] {
  const hasEmpty = states.some(({ edges }) => edges.some(({ ranges }) => !ranges));
  return hasEmpty ? [...columns, { label: 'ε' }] : columns;
}

/** One cell of the transition table. */
export function targetsOf(automaton: Automaton, state: number, { ranges }: Characters): number[] {
  return automaton.states[state].edges
    .filter((edge) => (ranges ? holds(edge, ranges[0][0]) : !edge.ranges))
    .map(({ to }) => to);
}

export interface NamedRule extends ScannerRule {
  name: string;
  /** None for white space, which is no token. */
  class?: TokenClass;
}

/** A rule's action is C++, so its token is named by what the compiler made of the rule's sample. */
export function named(rule: ScannerRule, language: Language, sampleTokens: Tokens): NamedRule {
  const kind = language.tokenKinds[sampleTokens.kind[0]];
  return { ...rule, name: kind?.name ?? 'WHITESPACE', class: kind?.class };
}

/** The `comments` of the query `scannerRun`. */
export function commentsOf({ kind, start, end }: Tokens, { tokenKinds }: Language): string {
  const ends: number[] = [];
  kind.forEach((each, index) => {
    if (tokenKinds[each].class === 'comment') ends.push(start[index], end[index]);
  });
  return ends.join(' ');
}

/** A, B, … Z, AA: the names that textbooks give to the subsets of a DFA. */
export function lettered(state: number): string {
  const last = String.fromCharCode(65 + (state % 26));
  return state < 26 ? last : lettered(Math.floor(state / 26) - 1) + last;
}

/** The groups of DFA states after a round of minimisation, in the order of their first states. */
export function partitionAfter({ groupOf, groups }: MinimalDfa, round: number): number[][] {
  // A group comes after its parent, so one pass finds what each was a part of at the time.
  const partOf: number[] = [];
  groups.round.forEach((born, group) => {
    partOf.push(born <= round ? group : partOf[groups.parent[group]]);
  });
  const members = new Map<number, number[]>();
  groupOf.forEach((group, state) => {
    const list = members.get(partOf[group]);
    if (list) list.push(state);
    else members.set(partOf[group], [state]);
  });
  return [...members.values()];
}

/** For each token, the rules that make up its own automaton. */
export function tokenRules(rules: NamedRule[]): Map<string, number[]> {
  const tokens = new Map<string, number[]>();
  rules.forEach((rule, index) => {
    if (rule.mistake || rule.class === 'invalid') return;
    tokens.set(rule.name, [...(tokens.get(rule.name) ?? []), index]);
  });
  return tokens;
}
