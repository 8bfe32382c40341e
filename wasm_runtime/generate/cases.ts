/** Generated programs that are fit to judge another compiler by, with what each must do. */

import { outputOf, read, type Trial, usedInput } from '../compare/reference.ts';
import type { Compiler } from '../compiler/compiler.ts';
import type { Case } from './case.ts';
import { type Generated, generators } from './generators.ts';
import { withOneError } from './mistakes.ts';
import { Random } from './random.ts';
import { LARGEST_SIZE } from './settings.ts';

export interface Request {
  language: string;
  count: number;
  seed: number;
  invalid: boolean;
}

/** Sizes grow by one after this many programs, and start again after the largest. */
const PROGRAMS_PER_SIZE = 8;
/** While the sizes first grow, each program is the one of so many that uses the most new rules. */
const RIVALS = 4;
/** The action of a parser's step that uses a rule. */
const REDUCE = 1;

/** One seed always gives the same programs, and a larger count only adds to them. */
export async function* generateCases(
  compiler: Compiler,
  { language, count, seed, invalid }: Request,
): AsyncGenerator<Case> {
  const random = new Random(seed);
  const programs = portablePrograms(compiler, language, random);
  for (let made = 0; made < count; ) {
    const { source, input, hasNewRules } = programs.next().value;
    const trial = { language, source, input, strict: true };
    const found = invalid
      ? withOneError(compiler, trial, random)
      : await withOutput(compiler, trial);
    // A program that prints nothing shows little, unless it is the first to use some rule.
    if (!found || (found.output?.trim() === '' && !hasNewRules)) continue;
    made++;
    yield found;
  }
}

async function withOutput(compiler: Compiler, trial: Trial): Promise<Case | undefined> {
  const { audit } = read(compiler, trial);
  const output = audit && (await outputOf(compiler, trial, audit, Number.POSITIVE_INFINITY));
  return output === undefined ? undefined : { source: trial.source, input: trial.input, output };
}

/** An endless supply, small ones first. */
export function* portablePrograms(
  compiler: Compiler,
  language: string,
  random: Random,
): Generator<Generated & { hasNewRules: boolean }, never> {
  const used = new Set<number>();
  for (let index = 0; ; index++) {
    const step = Math.floor(index / PROGRAMS_PER_SIZE);
    const size = 1 + (step % LARGEST_SIZE);
    const rivals = Array.from({ length: step < LARGEST_SIZE ? RIVALS : 1 }, () => {
      const program = portableProgram(compiler, language, size, random);
      return { program, newRules: rulesOfOpenProgram(compiler).filter((rule) => !used.has(rule)) };
    });
    const [best] = rivals.toSorted((a, b) => b.newRules.length - a.newRules.length);
    for (const rule of best.newRules) used.add(rule);
    yield { ...best.program, hasNewRules: best.newRules.length > 0 };
  }
}

/** The generators cannot foresee every overflow, so this draws until the audit finds nothing. */
function portableProgram(
  compiler: Compiler,
  language: string,
  size: number,
  random: Random,
): Generated {
  for (;;) {
    const program = generators[language](random.between(0, 2 ** 31), { portable: true, size });
    const trial = { language, ...program, strict: true };
    const { audit, errors } = read(compiler, trial);
    if (errors)
      throw new Error(`a generated program is wrong: ${errors[0].message}\n${program.source}`);
    if (audit.findings.length === 0) return { ...program, input: usedInput(trial, audit) };
  }
}

export function rulesOfOpenProgram(compiler: Compiler): number[] {
  const { action, detail } = compiler.ask('parserTrace').steps;
  return [...new Set(detail.filter((_, step) => action[step] === REDUCE))];
}
