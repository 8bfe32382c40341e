import { partitionAfter } from '../../wasm_runtime/workbench/automata.ts';
import type { Form, PatternList } from '../../wasm_runtime/workbench/patterns.ts';
import type { Workbench } from '../../wasm_runtime/workbench/workbench.ts';
import { printable, printableLines, table, toJson } from '../messages/text.ts';
import { reportVerdict } from '../report.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';
import { automatonAsJson, braced, type Printable, transitionTable } from './printing.ts';

/** One regular expression, or a file's list of them. */
export interface Patterns {
  /** What messages call it. */
  origin: string;
  text: string;
  single: boolean;
}

export interface PatternOptions {
  form?: Form;
  steps?: boolean;
  text?: string;
  compare?: string;
  json?: boolean;
}

/** What to print, in either manner. */
interface Report {
  data: object;
  text: string;
  rejects?: boolean;
}

/** The rounds of a long chain of states would fill megabytes. */
const MOST_ROUNDS_PRINTED = 100;

export function printPatterns(
  workbench: Workbench,
  patterns: Patterns,
  options: PatternOptions,
): Status {
  const { origin, text, single } = patterns;
  const { form = 'minimal' } = options;
  const verdict = workbench.ask('patternsVerdict', text, { single });
  // A DFA that is too large is no reason to refuse its NFA.
  const nfaWillDo = !verdict.ok && form === 'nfa' && workbench.ask('patternNfa', text, { single });
  if (!nfaWillDo) reportVerdict(origin, text, verdict);
  if (!verdict.ok && !nfaWillDo) return Status.rejected;
  const list = workbench.ask('patternList', text, { single });
  if (list.patterns.length === 0) throw new CommandError('this file has no pattern', origin);

  let report: Report | undefined;
  if (options.compare !== undefined) {
    if (list.patterns.length > 1) {
      throw new CommandError('--compare needs one pattern, and this file has several', origin);
    }
    report = comparison(workbench, patterns, options.compare);
  } else if (options.text !== undefined) {
    report = textRun(workbench, patterns, list, form, options.text);
  } else {
    report = construction(workbench, patterns, list, form, options.steps ?? false);
  }
  if (report) write('stdout', options.json ? toJson(report.data) : report.text);
  return report && !report.rejects ? Status.ok : Status.rejected;
}

function construction(
  workbench: Workbench,
  { text, single }: Patterns,
  list: PatternList,
  form: Form,
  withSteps: boolean,
): Report | undefined {
  const names = list.patterns.map(({ name }) => name);
  const report = (shown: Printable, steps?: object, stepsText = ''): Report => ({
    data: { ...automatonAsJson(shown), ...(withSteps && steps) },
    text: (withSteps ? `${printableLines(stepsText)}\n` : '') + transitionTable(shown),
  });

  if (form === 'nfa') {
    const nfa = workbench.ask('patternNfa', text, { single });
    if (!nfa) return undefined;
    const steps = nfa.steps.map(({ rule, start, end, entry, exit }) => {
      return { rule, pattern: text.slice(start, end), from: entry, to: exit };
    });
    const rows = steps.map(({ rule, pattern, from, to }) => {
      return [rule, `${from} to ${to}`, rule === 'list' ? '' : pattern];
    });
    return report({ automaton: nfa.automaton, names }, { steps }, table(rows));
  }

  if (form === 'dfa') {
    const dfa = workbench.ask('patternDfa', text, { single });
    if (!dfa) return undefined;
    const moves = dfa.automaton.states.flatMap(({ edges }, from) =>
      edges.map(({ label, to }) => ({ from, on: label, moved: dfa.moved[to], to })),
    );
    const lines = moves.map(
      ({ from, on, moved, to }) => `${from} on ${on}: closure${braced(moved)} = ${to}\n`,
    );
    const origins = { heading: 'NFA states', sets: dfa.members };
    const stepsText = `start: closure{0} = 0\n${lines.join('')}`;
    return report({ automaton: dfa.automaton, names, origins }, { steps: moves }, stepsText);
  }

  const minimal = workbench.ask('patternMinimal', text, { single });
  if (!minimal) return undefined;
  const early = withSteps ? Math.min(minimal.rounds, MOST_ROUNDS_PRINTED) : 0;
  const steps = [...Array(early).keys(), minimal.rounds].map((round) => {
    return { round, groups: partitionAfter(minimal, round) };
  });
  const lines = steps.map(
    ({ round, groups }) => `round ${round}: ${groups.map(braced).join(' ')}\n`,
  );
  const origins = { heading: 'DFA states', sets: steps[early].groups };
  return report({ automaton: minimal.automaton, names, origins }, { steps }, lines.join(''));
}

function textRun(
  workbench: Workbench,
  { text, single }: Patterns,
  { patterns, cuts }: PatternList,
  form: Form,
  input: string,
): Report | undefined {
  const run = workbench.ask('patternRun', text, { single, form, text: input });
  if (!run) return undefined;
  if (!run.whole) throw new CommandError('this text takes too many steps; give a shorter one');
  const lexemes = Array.from(run.lexemes.pattern).flatMap((pattern, index) => {
    const [start, end] = [run.lexemes.start[index], run.lexemes.end[index]];
    if (patterns[pattern]?.skipped) return [];
    return { text: input.slice(start, end), start, end, accepts: patterns[pattern]?.name };
  });
  const failure = cuts ? 'no token' : 'no match';
  return {
    data: { lexemes },
    text: table(lexemes.map((lexeme) => [lexeme.accepts ?? failure, quoted(lexeme.text)])),
    rejects: lexemes.some(({ accepts }) => accepts === undefined),
  };
}

function comparison(
  workbench: Workbench,
  { text, single }: Patterns,
  other: string,
): Report | undefined {
  const verdict = workbench.ask('patternsVerdict', other, { single: true });
  reportVerdict('--compare', other, verdict);
  if (!verdict.ok) return undefined;
  const words = workbench.ask('patternComparisonWith', text, { single, other });
  if (!words) {
    const advice = 'together they pass a limit on the size of a DFA';
    write('stderr', `glassbox: error: these patterns cannot be compared: ${advice}\n`);
    return undefined;
  }
  const { onlyFirst, onlySecond } = words;
  const same = onlyFirst === undefined && onlySecond === undefined;
  const line = (which: string, word?: string): string =>
    word === undefined ? '' : `only the ${which} matches ${quoted(word)}\n`;
  return {
    data: { same, ...words },
    text: same
      ? 'they match the same words\n'
      : line('first', onlyFirst) + line('second', onlySecond),
  };
}

function quoted(text: string): string {
  return printable(JSON.stringify(text));
}
