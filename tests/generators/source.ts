/** Writes a generated program in Source. */

import {
  type Block,
  type Expression,
  type Features,
  isArray,
  type Model,
  type Routine,
  type Statement,
  sizeOf,
  type Type,
} from './model.ts';
import { Writer } from './writer.ts';

export const sourceFeatures: Features = {
  scalars: ['int', 'bool'],
  maxRank: 2,
  maxBreak: 3,
  nesting: true,
  procedures: true,
  looseReturns: true,
  conditionals: true,
  repeat: true,
};

const SPELLING: Record<string, string> = { '==': '=', '&&': 'and', '||': 'or', '!': 'not ' };
const spell = (operator: string) => SPELLING[operator] ?? operator;

export function writeSource({ main }: Model): Writer {
  const out = new Writer();
  writeBody(out, main);
  return out;
}

function typeName(type: Type): string {
  if (!isArray(type)) return type === 'int' ? 'integer' : 'boolean';
  const bounds = type.dimensions.map((range) => `[${sizeOf(range)}]`);
  return `${bounds.join('')} ${typeName(type.element)}`;
}

function writeBody(out: Writer, { variables, routines, statements }: Block): void {
  for (const { name, type } of variables) out.line(`var ${name} ${typeName(type)}`);
  for (const routine of routines) writeRoutine(out, routine);
  for (const statement of statements) writeStatement(out, statement);
}

function writeRoutine(out: Writer, routine: Routine): void {
  const parameters = routine.parameters.map(({ name, type }) => `${name} ${typeName(type)}`);
  const result = routine.result ? ` ${typeName(routine.result)}` : '';
  out.line(`func ${routine.name}(${parameters.join(', ')})${result} {`);
  out.indented(() => writeBody(out, routine.body));
  out.line('}', routine);
}

function writeStatement(out: Writer, statement: Statement): void {
  const line = (text: string) => out.line(text, statement);
  const scope = (body: Block, closing = '}') => {
    out.indented(() => writeBody(out, body));
    out.line(closing);
  };
  switch (statement.kind) {
    case 'evaluate':
      line(expression(statement.expression));
      break;
    case 'print':
      line(`print ${statement.items.map((item) => `${expression(item)}, " ", `).join('')}newline`);
      break;
    case 'read':
      line(`input ${expression(statement.target)}`);
      break;
    case 'if':
      line(`if ${expression(statement.condition)} {`);
      scope(statement.yes, statement.no && '} else {');
      if (statement.no) scope(statement.no);
      break;
    case 'while':
      line(`while ${expression(statement.condition)} {`);
      scope(statement.body);
      break;
    case 'repeat':
      out.line('repeat {');
      scope(statement.body);
      line(`until ${expression(statement.until)}`);
      break;
    case 'break':
      line(`break ${statement.loops}`);
      break;
    case 'return':
      line(statement.value ? `return (${expression(statement.value)})` : 'return');
      break;
    default:
      throw new Error(`Source has no ${statement.kind}`);
  }
}

function expression(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return node.text;
    case 'place':
      return [node.variable.name, ...node.subscripts.map((at) => `[${expression(at)}]`)].join('');
    case 'unary':
      return `(${spell(node.operator)}${expression(node.operand)})`;
    case 'binary':
      return `(${expression(node.left)} ${spell(node.operator)} ${expression(node.right)})`;
    case 'conditional':
      return `(${expression(node.yes)} if ${expression(node.condition)} else ${expression(node.no)})`;
    case 'assign':
      return `${expression(node.target)} = ${expression(node.value)}`;
    case 'call':
      return `${node.routine.name}(${node.args.map(expression).join(', ')})`;
  }
}
