/** Symbols and rules as plain text, for drawings and copies. */
import type { Grammar } from '../../../wasm_runtime/compiler/results.ts';

export const END_OF_INPUT = 0;

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}

/** With `$` last, as books have it. */
export function terminalsOf({ terminalCount }: Grammar): number[] {
  return [...range(1, terminalCount), END_OF_INPUT];
}

/** Without the added start symbol. */
export function nonterminalsOf({ terminalCount, symbols }: Grammar): number[] {
  return range(terminalCount, symbols.length - 1);
}

export function withEndLast(terminals: number[]): number[] {
  return terminals.toSorted((a, b) => Number(a === END_OF_INPUT) - Number(b === END_OF_INPUT));
}

/** "E → E + T", or with `dot` the item "E → E • + T". */
export function ruleText({ rules, symbols }: Grammar, rule: number, dot?: number): string {
  const right = rules[rule].right.map((symbol) => symbols[symbol]);
  if (dot !== undefined) right.splice(dot, 0, '•');
  return `${symbols[rules[rule].left]} → ${right.join(' ') || 'ε'}`;
}
