/**
 * What the workbench tells about a grammar. Offsets and typed arrays follow compiler/results.ts.
 *
 * Symbols and rules are named by their index in `GrammarRules`. Terminals come first, and terminal
 * 0 is `$`, the end of the input. Rule 0 is the added `S' → S`, whose left side is the last symbol,
 * so the rules that were written count from 1. Sentences of prose put symbols in `backticks`.
 */

import type { Grammar, ParserState, ParserTrace, Span, Verdict } from '../compiler/results.ts';

export const lrMethods = ['lr0', 'slr1', 'lalr1', 'lr1'] as const;
export const methods = ['ll1', ...lrMethods] as const;
export type LrMethod = (typeof lrMethods)[number];
export type Method = (typeof methods)[number];

export const methodNames: Record<Method, string> = {
  ll1: 'LL(1)',
  lr0: 'LR(0)',
  slr1: 'SLR(1)',
  lalr1: 'LALR(1)',
  lr1: 'LR(1)',
};

/** In source order. `kind` indexes `grammarTokenClasses`. */
export interface GrammarTokens {
  kind: Int32Array;
  start: Int32Array;
  end: Int32Array;
}

/** A nonterminal is a `type`, a terminal a `string`, and ε a `constant`. */
export const grammarTokenClasses = [
  'keyword',
  'type',
  'name',
  'number',
  'string',
  'constant',
  'operator',
  'punctuation',
  'comment',
  'invalid',
] as const;

/** How the text was understood. */
export interface Reading {
  notation: 'textbook' | 'angle-brackets' | 'wirth' | 'postfix' | 'yacc' | 'lemon';
  /** "Read as Wirth's EBNF." */
  summary: string;
  /** Where the text has two readings: which was taken, and how to get the other. */
  choices: string[];
}

/** The grammar as plain BNF. */
export interface GrammarRules extends Grammar {
  /** Each with the place of its alternative in the text; for a rule that stands for EBNF, of that. */
  rules: (Span & { left: number; right: number[] })[];
  start: number;
  /** For each symbol, its first definition, or a terminal's first use. Empty for `$` and `S'`. */
  places: Span[];
  /** Nonterminals that were made up to stand for a piece of EBNF. */
  helpers: number[];
  unreachable: number[];
  unproductive: number[];
  leftRecursive: number[];
  /** Nonterminals that derive themselves. */
  cyclic: number[];
  /** Loosest first. */
  precedence: PrecedenceLevel<number>[];
  /** Whether there are token patterns, so that a sentence is real text and not a list of terminals. */
  scansText: boolean;
}

export interface PrecedenceLevel<Operator> {
  /** `none` is Bison's `%precedence`. */
  associativity: 'left' | 'right' | 'nonassoc' | 'none';
  operators: Operator[];
}

export type SetName = 'nullable' | 'first' | 'follow';

/** Each is indexed by symbol. The sets hold terminals, and are empty for a terminal. */
export interface GrammarSets {
  nullable: boolean[];
  first: number[][];
  follow: number[][];
}

/** That `terminal` is in a set of `symbol`, or that `symbol` is nullable, and why. */
export interface Fact {
  set: SetName;
  symbol: number;
  /** -1 for `nullable`. */
  terminal: number;
  rule: number;
  /** The index in the rule's right side of the symbol that brings it; -1 if it is the whole rule. */
  position: number;
  /** "`T` starts `E → T E'`, and `id` is in FIRST(`T`)." */
  text: string;
}

export interface Rounds {
  /** What each pass over the rules adds, in order. The last pass adds nothing, and is left out. */
  rounds: Fact[][];
  /** Whether a very large grammar's later facts are left out. */
  cut: boolean;
}

export interface MethodVerdict {
  /** Null, with `refusal`, past the limit on states. */
  fits: boolean | null;
  refusal?: string;
  /** Table cells with more than one action. */
  conflictCount: number;
  /** For the LR methods. */
  states?: number;
  /** Cells in which precedence chose. */
  settled?: number;
}

export interface Ll1Table {
  /** One for each nonterminal but `S'`, with the cells that are not empty. Two rules are a conflict. */
  rows: { symbol: number; cells: { terminal: number; rules: number[] }[] }[];
}

/** A state of an LR automaton, which is also a row of its table. */
export interface LrState extends ParserState {
  number: number;
  /** LALR(1) gives `lookaheads` for kernel items and finished ones, and LR(1) for all. */
  items: { rule: number; dot: number; kernel: boolean; lookaheads?: number[] }[];
  /** By symbol. Two on one symbol are a conflict. There are no default actions. */
  actions: { symbol: number; kind: 'shift' | 'goto' | 'accept' | 'reduce'; target: number }[];
  /** The actions that precedence removed. */
  overruled: { symbol: number; kind: 'shift' | 'reduce'; target: number }[];
  /** The automaton's edges, whatever precedence says. */
  edges: { symbol: number; target: number }[];
  /** The states with an edge to this one. */
  sources: number[];
  /** The lookaheads with a conflict. */
  conflicts: number[];
}

/** A table cell with more than one action. */
export interface Conflict {
  kind: 'first/first' | 'first/follow' | 'shift/reduce' | 'reduce/reduce';
  lookahead: number;
  /** The row: a nonterminal for LL(1), and a state for the others. */
  symbol?: number;
  state?: number;
  /** What the parser could do. `dot` is 0 for `predict`. */
  choices: { action: 'predict' | 'shift' | 'reduce' | 'accept'; rule: number; dot: number }[];
  /** The fewest terminals to read before meeting the conflict on `lookahead`; null if none do. */
  input: number[] | null;
  /** For the LR methods, the symbols on the stack by then. */
  stack?: number[];
  explanation: string;
  /** A rewrite that may remove it. */
  remedy?: RewriteName;
}

/** Nodes in pre-order; node 0 is the root. A nonterminal with no children derives ε. */
export interface ParseTree {
  symbol: number[];
  /** -1 for the root. */
  parent: number[];
  /** -1 for a terminal. */
  rule: number[];
}

export type Ambiguity =
  | {
      verdict: 'ambiguous';
      summary: string;
      sentence: number[];
      trees: [ParseTree, ParseTree];
      /** In each tree, the smallest subtree that holds the whole difference. */
      differAt: [number, number];
    }
  /** `unambiguous` only when a table without conflicts proves it; `settled` if precedence helped. */
  | { verdict: 'unambiguous' | 'settled' | 'none-found'; summary: string };

/** The shape of `ParserTrace`, for a parser whose stack holds what it still expects. */
export interface TopDownTrace {
  input: ParserTrace['input'];
  steps: {
    /** 0 match, 1 predict, 2 accept, 3 syntax error. */
    action: Int32Array;
    /** The rule of a predict. Its cell is the entry that was on top, and the lookahead. */
    detail: Int32Array;
    lookahead: Int32Array;
    /** The entry on top after the step; -1 when only `$` is left. Before any step it is entry 0. */
    top: Int32Array;
  };
  /** The nodes of the tree, in the order they were made; siblings are made left to right. */
  entries: {
    symbol: Int32Array;
    below: Int32Array;
    parent: Int32Array;
    /** How many steps have been taken when it first exists. */
    born: Int32Array;
    /** What it covers of the sentence in the end; -1 if the parser never got to it. */
    start: Int32Array;
    end: Int32Array;
  };
  errors: ParserTrace['errors'];
}

/** Offsets are into the sentence. */
export interface Rejection extends Span {
  /** "Found `)` where `id` or `(` was expected." */
  message: string;
  expected: number[];
}

/** One run of a parser. A rejected sentence's trace ends with its one syntax error. */
export interface SentenceParse {
  method: Method;
  accepted: boolean;
  rejection?: Rejection;
  tree?: ParseTree;
  /** How conflicts on the way were decided, and the like. */
  notes: string[];
  /** The steps that took one of several actions in a cell. */
  conflictSteps: number[];
  /** One of these is there, unless the sentence could not be cut into terminals. */
  topDown?: TopDownTrace;
  bottomUp?: ParserTrace;
}

export const rewriteNames = ['left-recursion', 'left-factor', 'bnf', 'precedence', 'll1'] as const;
export type RewriteName = (typeof rewriteNames)[number];

export interface RewriteOffer {
  rewrite: RewriteName;
  /** "Remove left recursion" */
  title: string;
  /** Whether there is anything for it to do. */
  applies: boolean;
  /** What it would work on, or why there is nothing. */
  detail: string;
  /** For `precedence`: the levels it would use, loosest first, by the operators' names. */
  levels?: PrecedenceLevel<string>[];
}

export interface Rewritten {
  /** The whole new grammar. */
  text: string;
  changed: boolean;
  /** What was done, a sentence a step. */
  steps: string[];
  /** What could not be done. Empty when the rewrite reached its goal. */
  remaining: string[];
}

/** Terminals are matched by name. Precedence plays no part. */
export type Comparison =
  | { verdict: 'different'; summary: string; sentence: string[]; derivedBy: 'this' | 'other' }
  /** They derive the same sentences of up to `length` terminals. */
  | { verdict: 'agree'; summary: string; length: number }
  /** The other grammar has errors; `grammarVerdict` of its text lists them. */
  | { verdict: 'unreadable'; summary: string };

export interface GrammarLimits {
  textBytes: number;
  productions: number;
  states: number;
  sentenceTokens: number;
}

export interface GrammarQueries {
  grammarVerdict(): Verdict & { reading: Reading };
  grammarTokens(): GrammarTokens;
  grammarLimits(): GrammarLimits;

  // These need a grammar without errors, and give null for any other.
  grammarRules(): GrammarRules | null;
  grammarSets(): GrammarSets | null;
  /** The fact that was asked about, then those it rests on. Empty if it is not so. */
  grammarReason(request: { set: SetName; symbol: number; terminal?: number }): Fact[] | null;
  grammarRounds(request: { set: SetName }): Rounds | null;
  grammarMethod(request: { method: Method }): MethodVerdict | null;
  grammarLl1Table(): Ll1Table | null;
  /** Up to `count` states from number `from`. Null too if the method was refused. */
  grammarStates(request: { method: LrMethod; from: number; count: number }): LrState[] | null;
  /** Up to `count` states, nearest first, going along edges from `state`, which is the first. */
  grammarStatesAround(request: {
    method: LrMethod;
    state: number;
    count: number;
  }): LrState[] | null;
  /** The first `count`, in the order of the table. */
  grammarConflicts(request: { method: Method; count: number }): Conflict[] | null;
  /** Without a method: LALR(1), or LR(1) if only that fits. Null too if the method was refused. */
  grammarParse(request: { sentence: string; method?: Method }): SentenceParse | null;
  /** Sentences ready for `grammarParse`: the shortest, or with a seed above 0, random ones. */
  grammarSentences(request: { count: number; seed?: number }): string[] | null;
  grammarRewrites(): RewriteOffer[] | null;

  // These are bounded, but can take a second, as can anything about LR(1) on a large grammar.
  grammarAmbiguity(): Ambiguity | null;
  /** `levels` replaces the offer's, a line for each: "left + -\nleft * /\nright ^". */
  grammarRewrite(request: { rewrite: RewriteName; levels?: string }): Rewritten | null;
  grammarCompare(request: { other: string }): Comparison | null;
}
