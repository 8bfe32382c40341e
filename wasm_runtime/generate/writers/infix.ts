/** Writes expressions with few parentheses, so that precedence and associativity matter. */

import type { Expression } from '../procedural/model.ts';
import type { Random } from '../random.ts';

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

export interface Notation {
  /** Operators from the loosest to the tightest. Unary minus is `negate`; assignment is `=`. */
  levels: string[][];
  /** The operators that are not spelled as in C. */
  spelling: Record<string, string>;
  subscripts(indices: string[]): string;
  call(name: string, args: string[]): string;
  /** With its parentheses. */
  conditional?(condition: string, yes: string, no: string): string;
  literal?(text: string): string;
}

export function infixWriter(notation: Notation, random: Random): (node: Expression) => string {
  const levelOf = (operator: string): number =>
    notation.levels.findIndex((level) => level.includes(operator));
  const spell = (operator: string): string => notation.spelling[operator] ?? operator;

  /** An operator that is looser than `loosest` needs parentheses, and a few others get them too. */
  function write(node: Expression, loosest: number): string {
    const enclosed = (level: number, text: string): string =>
      level < loosest || (loosest > 0 && random.chance(0.05)) ? `(${text})` : text;
    switch (node.kind) {
      case 'literal':
        return notation.literal?.(node.text) ?? node.text;
      case 'place': {
        const indices = node.subscripts.map(whole);
        return node.variable.name + (indices.length > 0 ? notation.subscripts(indices) : '');
      }
      case 'call':
        return notation.call(node.routine.name, node.args.map(whole));
      case 'conditional':
        if (!notation.conditional) throw new Error('this language has no conditional expression');
        return notation.conditional(whole(node.condition), whole(node.yes), whole(node.no));
      case 'assign':
        return enclosed(0, `${whole(node.target)} ${spell('=')} ${whole(node.value)}`);
      case 'unary': {
        const level = levelOf(node.operator === '-' ? 'negate' : node.operator);
        if (level < 0) {
          const zero: Expression = { kind: 'literal', type: 'int', text: '0' };
          return write({ ...node, kind: 'binary', left: zero, right: node.operand }, loosest);
        }
        // Two signs in a row would be one token in C, and some handouts leave that open.
        const operand = write(node.operand, node.operator === '-' ? level + 1 : level);
        return enclosed(level, spell(node.operator) + operand);
      }
      case 'binary': {
        const level = levelOf(node.operator);
        const left = write(node.left, COMPARISONS.includes(node.operator) ? level + 1 : level);
        return enclosed(level, `${left} ${spell(node.operator)} ${write(node.right, level + 1)}`);
      }
    }
  }
  const whole = (node: Expression): string => write(node, 0);
  return whole;
}
