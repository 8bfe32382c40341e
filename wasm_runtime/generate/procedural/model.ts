/** A generated program, before it is written out as Crux, Source, SRC3 or C. */

import type { Bits } from '../settings.ts';

export type Scalar = 'int' | 'bool' | 'real' | 'string';

/** Both ends are included. */
export interface Range {
  low: number;
  high: number;
}

/** A program has few array types, which are compared by identity. */
export interface ArrayType {
  name: string;
  element: Scalar;
  dimensions: Range[];
}

export type Type = Scalar | ArrayType;

/** It hides any outer variable of the same name. */
export interface Variable {
  name: string;
  type: Type;
  byReference?: boolean;
  /** Random code may read it but not change it. */
  locked?: boolean;
  /** Its value, if it is a constant: a literal, perhaps negated, or another constant. */
  constant?: Expression;
}

export interface Routine {
  name: string;
  parameters: Variable[];
  result: Type | undefined;
  body: Block;
  /** It changes only its own variables, and neither reads nor prints. */
  pure?: boolean;
  /** It calls itself with a smaller first argument, until that is 0. */
  countsDown?: boolean;
}

export interface Block {
  variables: Variable[];
  routines: Routine[];
  statements: Statement[];
}

export interface Place {
  kind: 'place';
  type: Type;
  variable: Variable;
  subscripts: Expression[];
}

/** Operators are spelled as in C, and a literal as in all the languages. */
export type Expression =
  | Place
  | { kind: 'literal'; type: Type; text: string }
  | { kind: 'unary'; type: Type; operator: string; operand: Expression }
  | { kind: 'binary'; type: Type; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; type: Type; condition: Expression; yes: Expression; no: Expression }
  | { kind: 'assign'; type: Type; target: Place; value: Expression }
  | { kind: 'call'; type: Type; routine: Routine; args: Expression[] };

export type Statement =
  | { kind: 'evaluate'; expression: Expression }
  | { kind: 'print'; items: Expression[] }
  | { kind: 'read'; target: Place }
  | { kind: 'if'; condition: Expression; yes: Block; no?: Block }
  | { kind: 'while'; condition: Expression; body: Block }
  | { kind: 'for'; start: Expression; condition: Expression; step: Expression; body: Block }
  | { kind: 'block'; body: Block }
  | { kind: 'repeat'; body: Block; until: Expression }
  | { kind: 'break'; loops: number }
  | { kind: 'continue' }
  | { kind: 'return'; value?: Expression };

export interface Model {
  arrayTypes: ArrayType[];
  /** Declarations only. */
  globals: Block;
  /** It hides none of the globals. */
  main: Block;
  input: bigint[];
}

/** What a language can express. */
export interface Features {
  scalars: Scalar[];
  /** The types that can be printed. */
  printable: Scalar[];
  /** The width of the largest integer literal. */
  bits: Bits;
  loops: ('while' | 'repeat' | 'for')[];
  maxRank: number;
  /** Lower bounds other than 0. */
  anyBounds?: boolean;
  /** Arrays and routines may be declared in any block. */
  nesting?: boolean;
  /** Arrays are assigned, passed and returned whole. */
  wholeArrays?: boolean;
  references?: boolean;
  procedures?: boolean;
  /** A function may be called as a statement. */
  droppedResults?: boolean;
  assignableParameters?: boolean;
  /** A function may reach its end, and a procedure may return early. */
  looseReturns?: boolean;
  assignmentExpressions?: boolean;
  conditionals?: boolean;
  remainder?: boolean;
  constants?: boolean;
  /** A block can stand as a statement. */
  bareBlocks?: boolean;
  /** A program may consist of declarations alone. */
  emptyMain?: boolean;
  /** The grammar has rules of their own for a program that declares nothing, or is empty. */
  bareProgram?: boolean;
  continue?: boolean;
  /** How many loops one `break` can leave. */
  maxBreak: number;
}

export const isArray = (type: Type): type is ArrayType => typeof type !== 'string';

export const sizeOf = ({ low, high }: Range): number => high - low + 1;

export function integer(value: number | bigint): Expression {
  if (value < 0) return { kind: 'unary', type: 'int', operator: '-', operand: integer(-value) };
  return { kind: 'literal', type: 'int', text: String(value) };
}

export function place(variable: Variable, subscripts: Expression[] = []): Place {
  const type = isArray(variable.type) && subscripts.length ? variable.type.element : variable.type;
  return { kind: 'place', type, variable, subscripts };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  const number = left.type === 'real' || right.type === 'real' ? 'real' : 'int';
  return {
    kind: 'binary',
    type: '+-*/%'.includes(operator) ? number : 'bool',
    operator,
    left,
    right,
  };
}

export function call(routine: Routine, args: Expression[]): Expression {
  // Nothing looks at the type of a procedure's call.
  return { kind: 'call', type: routine.result ?? 'int', routine, args };
}

export function assignment(target: Place, value: Expression): Expression {
  return { kind: 'assign', type: target.type, target, value };
}

export function evaluate(expression: Expression): Statement {
  return { kind: 'evaluate', expression };
}

export function assign(target: Place, value: Expression): Statement {
  return evaluate(assignment(target, value));
}

export function plus(variable: Variable, amount: number): Expression {
  return binary(place(variable), amount < 0 ? '-' : '+', integer(Math.abs(amount)));
}

export function increase(variable: Variable, amount: number): Statement {
  return assign(place(variable), plus(variable, amount));
}

/** The variable itself, or each element of an array. */
export function scalarsOf(variable: Variable): Place[] {
  let subscripts: Expression[][] = [[]];
  for (const range of isArray(variable.type) ? variable.type.dimensions : []) {
    const indices = Array.from({ length: sizeOf(range) }, (_, at) => integer(range.low + at));
    subscripts = subscripts.flatMap((before) => indices.map((index) => [...before, index]));
  }
  return subscripts.map((list) => place(variable, list));
}

export function block(...statements: Statement[]): Block {
  return { variables: [], routines: [], statements };
}

export function when(condition: Expression, ...statements: Statement[]): Statement {
  return { kind: 'if', condition, yes: block(...statements) };
}
