/** What the two editions of Source share. */

import type { Block, Expression, Features, Model, Statement } from '../procedural/model.ts';
import type { Random } from '../random.ts';
import { COMPARISONS } from './infix.ts';
import { runsOf } from './writer.ts';

export const SOURCE_FEATURES = {
  scalars: ['int', 'bool'],
  loops: ['while', 'while', 'repeat'],
  maxBreak: 3,
  nesting: true,
  bareBlocks: true,
  procedures: true,
  looseReturns: true,
  conditionals: true,
} satisfies Partial<Features>;

export const LEVELS = [
  ['='],
  ['||'],
  ['&&'],
  ['!'],
  COMPARISONS,
  ['+', '-'],
  ['*', '/'],
  ['negate'],
];
export const SPELLING = { '==': '=', '&&': 'and', '||': 'or', '!': 'not ' };

/** The main program's variables are global. */
export function topLevel({ globals, main }: Model): Block {
  return {
    ...globals,
    variables: [...globals.variables, ...main.variables],
    statements: main.statements,
  };
}

export function outputList(items: string[]): string {
  return `${items.join(', " ", ')}, newline`;
}

/** Statements in runs, each written as one: a run of reads, or any other statement alone. */
export function joiningReads(random: Random, statements: Statement[]): Statement[][] {
  return runsOf(random, statements, (first, next) => first.kind === 'read' && next.kind === 'read');
}

export function targetsOf(reads: Statement[]): Expression[] {
  return reads.flatMap((read) => (read.kind === 'read' ? [read.target] : []));
}

/** The block's statement, if it holds just one and declares nothing. */
export function loneStatement({ variables, routines, statements }: Block): Statement | undefined {
  const isLone = variables.length + routines.length === 0 && statements.length === 1;
  return isLone ? statements[0] : undefined;
}
