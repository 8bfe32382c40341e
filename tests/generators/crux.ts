/** Writes a generated program in Crux. */

import {
  type Block,
  type Expression,
  type Features,
  isArray,
  type Model,
  type Routine,
  type Statement,
  sizeOf,
  type Variable,
} from './model.ts';
import { Writer } from './writer.ts';

export const cruxFeatures: Features = {
  scalars: ['int', 'bool'],
  maxRank: 1,
  maxBreak: 1,
  procedures: true,
  droppedResults: true,
  assignableParameters: true,
  continue: true,
};

export function writeCrux({ main }: Model): Writer {
  const out = new Writer();
  for (const variable of main.variables) out.line(`${declaration(variable)};`);
  for (const routine of main.routines) writeFunction(out, routine);
  const body = { ...main, variables: [] };
  writeFunction(out, { name: 'main', parameters: [], result: undefined, body });
  return out;
}

function declaration({ name, type }: Variable): string {
  return isArray(type)
    ? `${type.element} ${name}[${sizeOf(type.dimensions[0])}]`
    : `${type} ${name}`;
}

function writeFunction(out: Writer, { name, parameters, result, body }: Routine): void {
  out.line(`${result ?? 'void'} ${name}(${parameters.map(declaration).join(', ')}) {`);
  writeBlock(out, body);
}

function writeBlock(out: Writer, { variables, statements }: Block, closing = '}'): void {
  out.indented(() => {
    for (const variable of variables) out.line(`${declaration(variable)};`);
    for (const statement of statements) writeStatement(out, statement);
  });
  out.line(closing);
}

function writeStatement(out: Writer, statement: Statement): void {
  const line = (text: string) => out.line(text, statement);
  switch (statement.kind) {
    case 'evaluate':
      line(`${expression(statement.expression)};`);
      break;
    case 'print':
      line(`${statement.items.map(printCall).join(' ')} println();`);
      break;
    case 'read':
      line(`${expression(statement.target)} = readInt();`);
      break;
    case 'if':
      line(`if ${expression(statement.condition)} {`);
      writeBlock(out, statement.yes, statement.no && '} else {');
      if (statement.no) writeBlock(out, statement.no);
      break;
    case 'while':
      line(`loop { if ${expression(statement.condition)} { } else { break; }`);
      writeBlock(out, statement.body);
      break;
    case 'return':
      line(`return ${expression(statement.value!)};`);
      break;
    case 'break':
    case 'continue':
      line(`${statement.kind};`);
      break;
    default:
      throw new Error(`Crux has no ${statement.kind}`);
  }
}

function printCall(item: Expression): string {
  return `${item.type === 'int' ? 'printInt' : 'printBool'}(${expression(item)}); printChar(32);`;
}

function expression(node: Expression): string {
  switch (node.kind) {
    case 'literal':
      return node.text;
    case 'place':
      return node.variable.name + node.subscripts.map((index) => `[${expression(index)}]`).join('');
    case 'unary':
      return node.operator === '-'
        ? `(0 - ${expression(node.operand)})`
        : `!${expression(node.operand)}`;
    case 'binary':
      return `(${expression(node.left)} ${node.operator} ${expression(node.right)})`;
    case 'assign':
      return `${expression(node.target)} = ${expression(node.value)}`;
    case 'call':
      return `${node.routine.name}(${node.args.map(expression).join(', ')})`;
    default:
      throw new Error(`Crux has no ${node.kind}`);
  }
}
