/** The JSON of `glassbox grammar`, which autograders rely on. docs/command-line.md lists it. */

import type { Diagnostic } from '../../wasm_runtime/compiler/results.ts';
import {
  type Conflict,
  type Method,
  methods,
  type SentenceParse,
} from '../../wasm_runtime/workbench/grammar.ts';
import { toJson } from '../messages/text.ts';
import type { OpenedGrammar } from './opened.ts';
import { treeJson } from './trees.ts';

const MOST_CONFLICTS = 20_000;

function conflictOf(grammar: OpenedGrammar, conflict: Conflict): object {
  const { kind, lookahead, symbol, state, choices, input, explanation } = conflict;
  return {
    kind,
    lookahead: grammar.name(lookahead),
    nonterminal: symbol === undefined ? undefined : grammar.name(symbol),
    state,
    choices: choices.map(({ action, rule, dot }) => ({
      action,
      production: rule === 0 ? undefined : rule - 1,
      item: grammar.rule(rule, action === 'predict' ? undefined : dot),
    })),
    input: input && grammar.names(input),
    explanation,
  };
}

function methodOf(grammar: OpenedGrammar, method: Method): object {
  const verdict = grammar.ask('grammarMethod', { method });
  const conflicts =
    verdict.fits === false
      ? grammar.ask('grammarConflicts', { method, count: MOST_CONFLICTS })
      : [];
  return { ...verdict, conflicts: conflicts.map((conflict) => conflictOf(grammar, conflict)) };
}

/** `object` as JSON, with further members that are JSON already. */
function withMembers(object: object, members: Record<string, string | undefined>): string {
  const more = Object.entries(members).map(([name, json]) => (json ? `,"${name}":${json}` : ''));
  return `${toJson(object).trimEnd().slice(0, -1)}${more.join('')}}`;
}

function parseMembers(grammar: OpenedGrammar, parse: SentenceParse): object {
  const { accepted, method, notes, rejection } = parse;
  return {
    accepted,
    method,
    notes,
    rejection: rejection && { ...rejection, expected: grammar.names(rejection.expected) },
  };
}

export function reportJson(
  grammar: OpenedGrammar,
  diagnostics: Diagnostic[],
  parse?: SentenceParse,
): string {
  const { rules, nonterminals } = grammar;
  const sets = grammar.ask('grammarSets');
  const byNonterminal = (lists: number[][]): object =>
    Object.fromEntries(
      nonterminals.map((each) => [grammar.name(each), grammar.names(lists[each])]),
    );
  const ambiguity = grammar.ask('grammarAmbiguity');

  const report = {
    ok: true,
    diagnostics,
    reading: grammar.reading,
    start: grammar.name(rules.start),
    terminals: rules.symbols.slice(1, rules.terminalCount),
    productions: rules.rules
      .slice(1)
      .map(({ left, right }) => ({ left: grammar.name(left), right: grammar.names(right) })),
    nullable: grammar.names(nonterminals.filter((each) => sets.nullable[each])),
    unreachable: grammar.names(rules.unreachable),
    unproductive: grammar.names(rules.unproductive),
    leftRecursive: grammar.names(rules.leftRecursive),
    cyclic: grammar.names(rules.cyclic),
    first: byNonterminal(sets.first),
    follow: byNonterminal(sets.follow),
    methods: Object.fromEntries(methods.map((method) => [method, methodOf(grammar, method)])),
    ambiguityVerdict: ambiguity.verdict,
    ...(parse && parseMembers(grammar, parse)),
  };
  const proof =
    ambiguity.verdict === 'ambiguous'
      ? withMembers(
          { sentence: grammar.names(ambiguity.sentence) },
          { trees: `[${ambiguity.trees.map((tree) => treeJson(grammar, tree)).join(',')}]` },
        )
      : undefined;
  const tree = parse?.tree && treeJson(grammar, parse.tree);
  return `${withMembers(report, { ambiguity: proof, tree })}\n`;
}
