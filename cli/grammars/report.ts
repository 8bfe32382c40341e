/** What `glassbox grammar` prints for people. The caller makes it safe for a terminal. */

import {
  type LrMethod,
  type LrState,
  type Method,
  methodNames,
  methods,
} from '../../wasm_runtime/workbench/grammar.ts';
import { count, table } from '../messages/text.ts';
import type { OpenedGrammar } from './opened.ts';
import { treeLines } from './trees.ts';

const CONFLICTS_IN_REPORT = 5;

function section(title: string, body: string): string {
  return body === '' ? '' : `\n${title}\n${body.replace(/^(?=.)/gm, '  ')}`;
}

function lines(texts: string[]): string {
  return texts.map((text) => `${text}\n`).join('');
}

function productions(grammar: OpenedGrammar): string {
  const numbers = [...grammar.rules.rules.keys()].slice(1);
  return section('Productions', table(numbers.map((rule) => [String(rule), grammar.rule(rule)])));
}

function setTable(grammar: OpenedGrammar): string {
  const { nullable, first, follow } = grammar.ask('grammarSets');
  const rows = grammar.nonterminals.map((symbol) => [
    grammar.name(symbol),
    nullable[symbol] ? 'yes' : 'no',
    grammar.names(first[symbol]).join(' '),
    grammar.names(follow[symbol]).join(' '),
  ]);
  return section('Sets', table([['', 'Nullable', 'FIRST', 'FOLLOW'], ...rows]));
}

function verdictRow(grammar: OpenedGrammar, method: Method): string[] {
  const { fits, refusal, states, conflictCount, settled } = grammar.ask('grammarMethod', {
    method,
  });
  const facts = [
    states !== undefined && count(states, 'state'),
    conflictCount > 0 && count(conflictCount, 'conflict'),
    settled && `${settled} settled by precedence`,
    refusal,
  ];
  const verdict = fits === null ? 'unknown' : fits ? 'yes' : 'no';
  return [methodNames[method], verdict, facts.filter(Boolean).join(', ')];
}

function conflictList(grammar: OpenedGrammar, method: Method, most: number): string {
  const { conflictCount } = grammar.ask('grammarMethod', { method });
  if (conflictCount === 0) return '';
  const conflicts = grammar.ask('grammarConflicts', {
    method,
    count: Math.min(most, conflictCount),
  });
  const texts = conflicts.flatMap(({ kind, symbol, state, lookahead, explanation, input }) => [
    `${kind} in ${symbol === undefined ? `state ${state}` : grammar.name(symbol)} on ${grammar.name(lookahead)}`,
    `  ${explanation}`,
    input
      ? `  Shortest input: ${[...grammar.names(input), '•', grammar.name(lookahead)].join(' ')}`
      : '  No short input reaches it.',
  ]);
  const more = conflictCount - conflicts.length;
  if (more > 0) texts.push(`And ${more} more, which --method ${method} lists.`);
  return section(`${methodNames[method]} conflicts`, lines(texts));
}

function ambiguity(grammar: OpenedGrammar): string {
  const found = grammar.ask('grammarAmbiguity');
  if (found.verdict !== 'ambiguous') return section('Ambiguity', lines([found.summary]));
  const [one, other] = found.trees.map((tree) => treeLines(grammar, tree));
  const width = Math.max(...one.map((line) => line.length)) + 4;
  const sideBySide = Array.from({ length: Math.max(one.length, other.length) }, (_, row) =>
    ((one[row] ?? '').padEnd(width) + (other[row] ?? '')).trimEnd(),
  );
  const sentence = grammar.names(found.sentence).join(' ') || 'ε';
  return section('Ambiguity', lines([found.summary, '', sentence, '', ...sideBySide]));
}

function heading({ reading, rules }: OpenedGrammar): string {
  const start = `The start symbol is \`${rules.symbols[rules.start]}\`.`;
  return lines([`${reading.summary} ${start}`, ...reading.choices]);
}

export function overview(grammar: OpenedGrammar): string {
  return [
    heading(grammar),
    productions(grammar),
    setTable(grammar),
    section('Methods', table(methods.map((method) => verdictRow(grammar, method)))),
    conflictList(grammar, 'll1', CONFLICTS_IN_REPORT),
    conflictList(grammar, 'lalr1', CONFLICTS_IN_REPORT),
    ambiguity(grammar),
  ].join('');
}

function ll1Cells(grammar: OpenedGrammar): string {
  const rows = grammar
    .ask('grammarLl1Table')
    .rows.flatMap(({ symbol, cells }) =>
      cells.map(({ terminal, rules }, index) => [
        index === 0 ? grammar.name(symbol) : '',
        grammar.name(terminal),
        rules.map((rule) => grammar.rule(rule)).join('   or   '),
      ]),
    );
  return section('Table', table(rows));
}

function stateText(grammar: OpenedGrammar, { number, items, actions }: LrState): string {
  const itemRows = items.map(({ rule, dot, lookaheads }) => [
    grammar.rule(rule, dot),
    lookaheads ? `{ ${grammar.names(lookaheads).join(' ')} }` : '',
  ]);
  const actionRows = actions.map(({ symbol, kind, target }) => [
    `  on ${grammar.name(symbol)}`,
    kind === 'accept' ? kind : `${kind} ${kind === 'reduce' ? grammar.rule(target) : target}`,
  ]);
  return section(`State ${number}`, table(itemRows) + table(actionRows));
}

function stateList(grammar: OpenedGrammar, method: LrMethod): string {
  const { states = 0 } = grammar.ask('grammarMethod', { method });
  let text = '';
  for (let from = 0; from < states; from += 100) {
    for (const state of grammar.ask('grammarStates', { method, from, count: 100 })) {
      text += stateText(grammar, state);
    }
  }
  return text;
}

/** One method's whole table, and all its conflicts. */
export function methodReport(grammar: OpenedGrammar, method: Method): string {
  return [
    heading(grammar),
    `\n${table([verdictRow(grammar, method)])}`,
    method === 'll1' ? ll1Cells(grammar) : stateList(grammar, method),
    conflictList(grammar, method, Number.POSITIVE_INFINITY),
  ].join('');
}
