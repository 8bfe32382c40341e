/** A generated program, before it is written out as Crux, Source, SRC3 or C. */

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

/** Names are unique in a program. */
export interface Variable {
  name: string;
  type: Type;
  byReference?: boolean;
  /** Random code may read it but not change it. */
  locked?: boolean;
}

export interface Routine {
  name: string;
  parameters: Variable[];
  result: Type | undefined;
  body: Block;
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
  | { kind: 'repeat'; body: Block; until: Expression }
  | { kind: 'break'; loops: number }
  | { kind: 'continue' }
  | { kind: 'return'; value?: Expression };

export interface Model {
  arrayTypes: ArrayType[];
  /** Its variables and routines are the global ones. */
  main: Block;
  input: bigint[];
}

/** What a language can express. */
export interface Features {
  scalars: Scalar[];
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
  repeat?: boolean;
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

export function assign(target: Place, value: Expression): Statement {
  return { kind: 'evaluate', expression: { kind: 'assign', type: target.type, target, value } };
}

export function increase(variable: Variable, amount: number): Statement {
  const sum = binary(place(variable), amount < 0 ? '-' : '+', integer(Math.abs(amount)));
  return assign(place(variable), sum);
}

export function block(...statements: Statement[]): Block {
  return { variables: [], routines: [], statements };
}

export function when(condition: Expression, ...statements: Statement[]): Statement {
  return { kind: 'if', condition, yes: block(...statements) };
}
