/** Shows a difference: to a person, as JSON, and as files. */

import type { Difference } from '../../wasm_runtime/compare/compare.ts';
import { firstMismatch } from '../../wasm_runtime/compare/difference.ts';
import { read } from '../../wasm_runtime/compare/reference.ts';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Hazard } from '../../wasm_runtime/compiler/results.ts';
import { type LinkContent, LinkTooLargeError, linkUrl } from '../../wasm_runtime/share/link.ts';
import { filesOf, namesIn } from '../cases/write.ts';
import { languageNamed, writeFiles } from '../files.ts';
import { count, type Paint, printable } from '../messages/text.ts';

/** docs/your-compiler.md describes the members. */
export interface Report {
  program: string;
  input: string;
  expected: string;
  actual: string;
  verdict: Difference['fault'];
  reason: string;
  stderr: string;
  language: string;
  from: string;
  runs: number;
  /** Why a right compiler might differ too. Generated programs have none. */
  doubts: string[];
  link?: string;
}

export interface ReportOptions {
  stage?: string;
  timeLimit: number;
  base: string;
}

const SHOWN_LINES = 40;
const SHOWN_COLUMNS = 200;
const KEPT_OF_A_FLOOD = 4096;

const DOUBTS: Partial<Record<Hazard, string>> = {
  overflow: "has an int too large for the course's ints",
  unset: 'uses a variable that has not been set',
  order: 'depends on the order in which operands are evaluated',
  rounding: 'depends on how reals are rounded',
};

function reasonOf({ fault, expected, attempt }: Difference, options: ReportOptions): string {
  switch (fault) {
    case 'accepted':
      return 'your compiler accepted a program that has an error (it must exit with a status other than 0)';
    case 'failed':
      return `your command failed on a valid program, with ${attempt.detail}`;
    case 'crashed':
      return `your command crashed, with ${attempt.detail}`;
    case 'time-limit':
      return `your command was still running at the time limit of ${count(options.timeLimit, 'second')}`;
    case 'output-limit':
      return 'your command printed far too much output, and was stopped';
    case 'wrong-output': {
      const at = expected.error
        ? undefined
        : firstMismatch(expected.output, attempt.output, expected.exact);
      return `${options.stage ? `the stage ${options.stage}` : 'the output'} differs, first on your line ${(at?.theirs ?? 0) + 1}`;
    }
  }
}

function linkTo({ trial }: Difference, { base, stage }: ReportOptions): string | undefined {
  const { language, source, input, strict } = trial;
  const view: Pick<LinkContent, 'panels' | 'panelState'> = stage
    ? { panels: ['Stages'], panelState: { Stages: { stage } } }
    : { panels: [], panelState: {} };
  try {
    return linkUrl(base, { language, source, input, strict, level: 0, ...view });
  } catch (thrown) {
    if (thrown instanceof LinkTooLargeError) return undefined;
    throw thrown;
  }
}

export function reportOf(
  compiler: Compiler,
  difference: Difference,
  options: ReportOptions,
): Report {
  const { trial, expected, attempt, fault, original, runs } = difference;
  const findings = options.stage ? [] : (read(compiler, trial).audit?.findings ?? []);
  return {
    program: trial.source,
    input: trial.input,
    expected: expected.error
      ? `error on line ${expected.error.location.line}: ${expected.error.message}\n`
      : expected.output,
    actual: fault === 'output-limit' ? attempt.output.slice(0, KEPT_OF_A_FLOOD) : attempt.output,
    verdict: fault,
    reason: reasonOf(difference, options),
    stderr: attempt.errorOutput,
    language: trial.language,
    from: original.name,
    runs,
    doubts: findings.flatMap(({ hazard, location }) =>
      DOUBTS[hazard] ? `line ${location.line} ${DOUBTS[hazard]}` : [],
    ),
    link: linkTo(difference, options),
  };
}

function indented(text: string): string {
  const lines = text.replace(/\n$/, '').split(/\r?\n/);
  const shown = lines
    .slice(0, SHOWN_LINES)
    .map((line) =>
      printable(line.length > SHOWN_COLUMNS ? `${line.slice(0, SHOWN_COLUMNS)}…` : line),
    );
  if (lines.length > SHOWN_LINES)
    shown.push(`… and ${count(lines.length - SHOWN_LINES, 'more line')}`);
  return (text === '' ? ['(nothing)'] : shown).map((line) => `    ${line}`.trimEnd()).join('\n');
}

export function textOf(report: Report, paint: Paint): string {
  const section = (title: string, text: string): string =>
    `${paint('bold', title)}\n${indented(text)}`;
  const parts = [
    `${paint('red', 'DIFFERENCE')} ${report.reason}\n${printable(`From ${report.from}, shrunk in ${count(report.runs, 'run')}.`)}`,
    section('Program', report.program),
    report.input !== '' && section('Input', report.input),
    section('Expected', report.expected),
    section('Yours', report.actual),
    report.stderr !== '' && section('Your error output', report.stderr),
    ...report.doubts.map((doubt) => `note: ${doubt}, so a right compiler may differ too`),
    report.link &&
      `${paint('bold', 'Open it')} (with \`glassbox serve\` running, unless you gave --base)\n    ${report.link}`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n\n`;
}

/** Writes a case under a number that the folder does not have yet, and gives its program's name. */
export function save(
  compiler: Compiler,
  folder: string,
  difference: Difference,
  stage: string | undefined,
): string {
  const numbers = namesIn(folder).map((name) => Number(/^difference-(\d+)\./.exec(name)?.[1] ?? 0));
  const stem = `difference-${Math.max(0, ...numbers) + 1}`;
  const { trial, expected, attempt, original } = difference;
  const { extension } = languageNamed(compiler.languages(), trial.language);
  const error = expected.error && { ...expected.error, line: expected.error.location.line };
  const ofStage = stage !== undefined && !error;
  writeFiles(folder, {
    ...filesOf(stem, extension, { ...trial, error, output: ofStage ? undefined : expected.output }),
    ...(ofStage && { [`${stem}.${stage}`]: expected.output ?? '', [`${stem}.ok`]: '' }),
    [`${stem}.actual`]: attempt.output,
    [`${stem}.unshrunk`]: original.source,
  });
  return stem + extension;
}
