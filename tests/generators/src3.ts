/** Writes a generated program in SRC3. */

import {
  type Block,
  type Expression,
  type Features,
  isArray,
  type Model,
  type Routine,
  type Statement,
  type Type,
} from './model.ts';
import { Writer } from './writer.ts';

export const src3Features: Features = {
  scalars: ['int', 'bool', 'real', 'string'],
  maxRank: 3,
  maxBreak: 0,
  anyBounds: true,
  nesting: true,
  wholeArrays: true,
  references: true,
  droppedResults: true,
  assignableParameters: true,
  looseReturns: true,
  assignmentExpressions: true,
  remainder: true,
};

const SPELLING: Record<string, string> = { '==': '=', '!=': '<>' };

export function writeSrc3({ main }: Model): Writer {
  const out = new Writer();
  out.line('Generated;');
  writeDeclarations(out, main);
  writeBlock(out, { ...main, variables: [], routines: [] }, 'end');
  out.line('end Generated');
  return out;
}

function typeName(type: Type): string {
  if (!isArray(type)) return type;
  const ranges = type.dimensions.map(({ low, high }) => `${low}..${high}`);
  return `array[${ranges.join(', ')}] of ${type.element}`;
}

function writeDeclarations(out: Writer, { variables, routines }: Block): void {
  for (const { name, type } of variables) out.line(`var ${name}: ${typeName(type)};`);
  for (const routine of routines) writeSubroutine(out, routine);
}

function writeSubroutine(out: Writer, routine: Routine): void {
  const parameters = routine.parameters.map(
    ({ name, type, byReference }) => `${byReference ? 'var ' : ''}${name}: ${typeName(type)}`,
  );
  out.line(`${routine.name}(${parameters.join('; ')}): ${typeName(routine.result!)};`);
  writeBlock(out, routine.body, 'end');
  out.line(`end ${routine.name}`, routine);
}

function writeBlock(out: Writer, body: Block, closing: string): void {
  out.line('begin');
  out.indented(() => {
    writeDeclarations(out, body);
    for (const statement of body.statements) writeStatement(out, statement);
  });
  out.line(closing);
}

/** The body of an `if` or a `while` needs a block only if it declares something. */
function writeBranch(out: Writer, body: Block, closing: string): void {
  out.indented(() => {
    if (body.variables.length + body.routines.length > 0) writeBlock(out, body, 'end;');
    else for (const statement of body.statements) writeStatement(out, statement);
  });
  out.line(closing);
}

function writeStatement(out: Writer, statement: Statement): void {
  const line = (text: string) => out.line(text, statement);
  switch (statement.kind) {
    case 'evaluate':
      line(`${withoutParentheses(expression(statement.expression))};`);
      break;
    case 'print':
      line(`writeln ${statement.items.map((item) => `${expression(item)}, " "`).join(', ')};`);
      break;
    case 'read':
      line(`read ${expression(statement.target)};`);
      break;
    case 'if':
      line(`if ${expression(statement.condition)} then`);
      writeBranch(out, statement.yes, statement.no ? 'else' : 'end if;');
      if (statement.no) writeBranch(out, statement.no, 'end if;');
      break;
    case 'while':
      line(`while ${expression(statement.condition)} do`);
      writeBranch(out, statement.body, 'end while;');
      break;
    case 'return':
      line(`return ${expression(statement.value!)};`);
      break;
    default:
      throw new Error(`SRC3 has no ${statement.kind}`);
  }
}

function withoutParentheses(text: string): string {
  return text.startsWith('(') ? text.slice(1, -1) : text;
}

function expression(node: Expression): string {
  const list = (items: Expression[]) => items.map(expression).join(', ');
  switch (node.kind) {
    case 'literal':
      return node.text;
    case 'place':
      return node.variable.name + (node.subscripts.length > 0 ? `[${list(node.subscripts)}]` : '');
    case 'unary':
      return `(${node.operator}${expression(node.operand)})`;
    case 'binary':
      return `(${expression(node.left)} ${SPELLING[node.operator] ?? node.operator} ${expression(node.right)})`;
    case 'assign':
      return `(${expression(node.target)} := ${expression(node.value)})`;
    case 'call':
      return `${node.routine.name}(${list(node.args)})`;
    default:
      throw new Error(`SRC3 has no ${node.kind}`);
  }
}
