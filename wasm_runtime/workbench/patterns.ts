/**
 * What the workbench tells about patterns, and about the scanners of our own languages. Offsets
 * count UTF-16 units, and -1 stands for "none", as in ../compiler/results.ts.
 */

import type { Span, Tokens, Verdict } from '../compiler/results.ts';

export const FORMS = ['nfa', 'dfa', 'minimal'] as const;
export type Form = (typeof FORMS)[number];

export interface Characters {
  /** `a`, `[b-d]`, `letter, digit except f` or `ε`. */
  label: string;
  /** Code points, both ends included. An ε-edge has none. */
  ranges?: [number, number][];
}

export interface Edge extends Characters {
  to: number;
}

/** State 0 is the start. A missing edge rejects, so there is no dead state. */
export interface Automaton {
  /** `accepts` indexes the patterns, or a scanner's rules. */
  states: { accepts: number; edges: Edge[] }[];
  /** Of its transition table. An edge takes all of a column's characters or none. */
  columns: Required<Characters>[];
}

export interface PatternList {
  /** Whether text is cut into tokens. If not, there is one pattern, and each line is a word. */
  cuts: boolean;
  /** In order of priority; none while a line has an error. */
  patterns: (Span & { name: string; skipped: boolean })[];
}

/** Builds the fragment for one part of a pattern: the state `entry`, and `first` to `exit`. */
export interface ThompsonStep extends Span {
  rule:
    | 'character'
    | 'empty'
    | 'sequence'
    | 'choice'
    | 'star'
    | 'plus'
    | 'optional'
    | 'count'
    | 'list';
  entry: number;
  first: number;
  exit: number;
}

export interface Nfa {
  automaton: Automaton;
  steps: ThompsonStep[];
  /** For each state, the step that gave it its edges. */
  edgeSteps: Int32Array;
}

/** Its states are numbered as they are found when its table is filled in, row by row. */
export interface Dfa {
  automaton: Automaton;
  /** For each state, the NFA states that a character leads to, and their ε-closure. */
  moved: number[][];
  members: number[][];
}

export interface MinimalDfa {
  automaton: Automaton;
  /** For each state of the DFA, the state that it became, and the last group that it was in. */
  stateOf: Int32Array;
  groupOf: Int32Array;
  /** Each group split from `parent` in `round`. Those of round 0 have no parent. */
  groups: { parent: Int32Array; round: Int32Array };
  /** The rounds in which some group split. */
  rounds: number;
}

export const Action = {
  begin: 0,
  /** Took one character. */
  move: 1,
  /** Can go no further, and does not accept where it is. */
  stuck: 2,
  /** Ended the lexeme, at its last accepting state if there was one. */
  cut: 3,
} as const;

/** Everything that an automaton did with a text. */
export interface Run {
  steps: {
    action: Int32Array;
    /** Where the text read so far ends, after the step. */
    offset: Int32Array;
    /** A state of a DFA; for an NFA, an index into `sets`. */
    state: Int32Array;
    /** The step of this lexeme that last reached an accepting state. */
    lastAccepting: Int32Array;
  };
  /** `pattern` is -1 for a character that starts no token, and for a word that is rejected. */
  lexemes: { start: Int32Array; end: Int32Array; pattern: Int32Array; firstStep: Int32Array };
  sets?: number[][];
  /** False if the text goes on past the limit on steps. */
  whole: boolean;
}

/** A shortest word of each sort, where there is one. */
export interface Comparison {
  onlyFirst?: string;
  onlySecond?: string;
  both?: string;
}

export interface ScannerRule {
  /** In re2c's notation. */
  pattern: string;
  /** A shortest text that goes to this rule. */
  sample: string;
  /** What its action does that the automaton does not. */
  remark?: string;
  /** The action may take more text. */
  readsOn: boolean;
  /** The rule is there to catch a mistake, such as a string that is not closed. */
  mistake: boolean;
}

export interface Scanner {
  automaton: Automaton;
  rules: ScannerRule[];
}

/** With `single`, the text is one regular expression, and not a list of lines. */
interface Reading {
  single?: boolean;
}

export interface PatternQueries {
  patternsVerdict(request?: Reading): Verdict;
  /** For the editor's colours. */
  patternsTokens(): Pick<Tokens, 'kind' | 'start' | 'end'>;
  patternList(request?: Reading): PatternList;

  // These give null if there is no pattern, or an error, or if a limit is passed.
  patternNfa(request?: Reading): Nfa | null;
  patternDfa(request?: Reading): Dfa | null;
  patternMinimal(request?: Reading): MinimalDfa | null;
  patternRun(request: Reading & { form: Form; text: string }): Run | null;
  patternComparison(request: { first: number; second: number }): Comparison | null;
  /** Compares the first pattern with a regular expression from elsewhere. */
  patternComparisonWith(request: Reading & { other: string }): Comparison | null;

  // For these the text is a program. A list is given as numbers between spaces.
  /** Without `whole`, the last rule, which takes any stray character, is left out of the states. */
  scannerAutomaton(request: { language: string; whole?: boolean }): Scanner;
  /** The minimal DFA for some rules alone. */
  scannerToken(request: { language: string; rules: string }): { automaton: Automaton };
  /** `comments` are the start and end of each, for the rules that read on. */
  scannerRun(request: { language: string; comments: string }): Run;
}
