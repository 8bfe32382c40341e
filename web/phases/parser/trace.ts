import type { Grammar, ParserTrace } from '../../../wasm_runtime/compiler/results.ts';

export const actions = ['shift', 'reduce', 'accept', 'error'] as const;

export interface Step {
  action: (typeof actions)[number];
  /** The rule of a reduce, or the index of an error. */
  detail: number;
}

/** The parser after some number of steps. */
export interface Moment {
  /** What led here, and what comes next; nothing at either end. */
  last?: Step;
  next?: Step;
  /** Entries, from the bottom up. */
  stack: number[];
  /** The entry on top, which is the newest, or -1. */
  top: number;
  /** An index into the input. */
  lookahead: number;
}

export function momentAt({ steps, entries, input }: ParserTrace, taken: number): Moment {
  const stepAt = (index: number): Step | undefined =>
    index in steps.action
      ? { action: actions[steps.action[index]], detail: steps.detail[index] }
      : undefined;
  const top = steps.top[taken - 1] ?? -1;
  const stack: number[] = [];
  for (let entry = top; entry >= 0; entry = entries.below[entry]) stack.push(entry);
  return {
    last: stepAt(taken - 1),
    next: stepAt(taken),
    stack: stack.reverse(),
    top,
    lookahead: steps.lookahead[taken] ?? input.symbol.length - 1,
  };
}

/** How many steps lead to the first error after `taken`, going round at the end; -1 if there is none. */
export function nextError({ steps }: ParserTrace, taken: number): number {
  const error = actions.indexOf('error');
  const later = steps.action.indexOf(error, taken);
  const found = later < 0 ? steps.action.indexOf(error) : later;
  return found < 0 ? -1 : found + 1;
}

/** How many steps it takes until the token at `offset`, or the first after it, is the lookahead. */
export function stepsToReach({ steps, input }: ParserTrace, offset: number): number {
  const found = steps.lookahead.findIndex((token) => input.end[token] > offset);
  return found < 0 ? steps.action.length : found;
}

export function isTerminal(grammar: Grammar, symbol: number): boolean {
  return symbol < grammar.terminalCount;
}

/** The token of the input that each entry was shifted from; -1 for the result of a reduction. */
export function tokensOfEntries({ steps, entries }: ParserTrace): Int32Array {
  const tokens = new Int32Array(entries.symbol.length).fill(-1);
  for (let step = 0; step < steps.action.length; step++) {
    if (actions[steps.action[step]] === 'shift') tokens[steps.top[step]] = steps.lookahead[step];
  }
  return tokens;
}
