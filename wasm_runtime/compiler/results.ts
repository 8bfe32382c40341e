/**
 * What the compiler tells about a program: one type for each phase.
 *
 * Offsets count UTF-16 units of the text that was given, so they index a JavaScript string. Ranges
 * are half-open. Lines and columns count from 1, columns in characters. Long lists are stored by
 * column, in typed arrays that pass between threads at no cost; there, -1 stands for "none".
 */

export interface Span {
  start: number;
  end: number;
}

export interface Location extends Span {
  line: number;
  column: number;
}

export type OptimisationLevel = 0 | 2;

/** A program and the rules to read it by. */
export interface Program {
  language: string;
  source: string;
  /** Whether departures from the course's rules are errors rather than warnings. */
  strict: boolean;
}

export type TokenClass =
  | 'keyword'
  | 'type'
  | 'name'
  | 'number'
  | 'string'
  | 'constant'
  | 'operator'
  | 'punctuation'
  | 'comment'
  | 'invalid';

export interface Language {
  id: string;
  name: string;
  /** The id of the language that this is an edition of, or else its own id. */
  family: string;
  /** What tells it from the rest of its family, if there are others: its years and its look. */
  edition?: string;
  /** One line, for menus. */
  summary: string;
  /** In lower case, with its dot. */
  extension: string;
  lineComment?: string;
  blockComment?: { open: string; close: string };
  keywords: string[];
  /** Lines after one of `open` are indented; a line that starts with one of `close` is not. */
  indentation: { open: string[]; close: string[] };
  /** The kinds of token, which `Tokens.kind` indexes. `name` is the handout's, where it has one. */
  tokenKinds: { name: string; class: TokenClass }[];
  /** What its course asks a student's compiler to print. */
  stages: StageInfo[];
}

export interface StageInfo {
  name: string;
  summary: string;
  /** Whether the course grades it as exact text. If not, it is our reading, and spacing is free. */
  exact: boolean;
}

export interface Stage extends Listing {
  exact: boolean;
}

/** The limits that the compiler sets, for those who refuse a file before reading it. */
export interface CompilerLimits {
  sourceBytes: number;
  programMemoryBytes: number;
}

/** In source order, comments included, the end of the file not. */
export interface Tokens {
  kind: Int32Array;
  start: Int32Array;
  end: Int32Array;
  line: Int32Array;
  column: Int32Array;
}

export interface Edit extends Span {
  text: string;
}

/** Messages put program text in `backticks`. */
export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  location: Location;
  /** Advice, and second places such as the first declaration. */
  notes: { message: string; location?: Location }[];
  /** Edits are in source order and do not overlap. */
  fix?: { title: string; edits: Edit[] };
}

export interface Verdict {
  /** True when there is no error, so that the phases after checking exist. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** A language that fits the text much better than the chosen one. */
  likelyLanguage?: string;
}

/** What a run relies on that a handout leaves open. core/audit/audit.h explains each. */
export type Hazard = 'overflow' | 'unset' | 'order' | 'rounding' | 'run-time-error' | 'too-long';

export interface Audit {
  /** The first of each hazard. With none, every right compiler gives the same output. */
  findings: { hazard: Hazard; location: Location }[];
  /** How much of the start of the input was read. */
  inputUsed: number;
  /** The statements that never ran. */
  unreached: Span[];
  /** What expressions first came to, where a literal can say it: "-3", "2.00", "true". */
  values: Edit[];
}

export interface Explanation {
  code: string;
  /** A departure is a warning by default and an error in strict mode. */
  severity: 'error' | 'warning' | 'departure';
  title: string;
  text: string;
  /** Whole programs. Empty only where the mistake is too large to print. */
  examples: { language: string; wrong: string; right: string }[];
}

/** Nodes in pre-order; node 0 is the root. `kind`, `role`, `text` and `type` index `strings`. */
export interface SyntaxTree {
  strings: string[];
  parent: Int32Array;
  /** "While", "Binary"; "Error" where something is missing. */
  kind: Int32Array;
  /** What the node is to its parent: "condition". */
  role: Int32Array;
  /** The name, literal or operator as written. */
  text: Int32Array;
  /** The class of that token, as an index into `strings`. */
  textClass: Int32Array;
  type: Int32Array;
  /** What a name declares or refers to: a row of `Symbols`. */
  symbol: Int32Array;
  /** The line of that declaration; -1 for a built-in. */
  declarationLine: Int32Array;
  start: Int32Array;
  end: Int32Array;
}

/** `name`, `kind`, `type` and `storage` index `strings`. */
export interface Symbols {
  strings: string[];
  /** Parents come first, and siblings in source order. Scope 0 is the outermost. */
  scopes: { parent: Int32Array; name: Int32Array; start: Int32Array; end: Int32Array };
  symbols: {
    scope: Int32Array;
    name: Int32Array;
    /** "variable", "parameter", "function", "constant", "built-in"… */
    kind: Int32Array;
    type: Int32Array;
    /** "local $i", "static 1024", "frame +16"; none while the program has errors. */
    storage: Int32Array;
    /** The name in its declaration; -1 for a built-in. */
    start: Int32Array;
    end: Int32Array;
    line: Int32Array;
  };
}

/** What the editor shows for the place under the pointer. */
export interface Inspection extends Span {
  /** "variable `total`: int", or just the type of an expression. */
  description: string;
  declaration?: Location;
}

/** A name that is in scope. */
export interface Completion {
  name: string;
  kind: string;
  type: string;
}

/** Generated text. Line `i` of `text` came from the source between `start[i]` and `end[i]`. */
export interface Listing {
  text: string;
  start: Int32Array;
  end: Int32Array;
}

export interface WasmListing extends Listing {
  /** The size of the binary module. */
  bytes: number;
}

/** A routine, or a part of a large one, and what its function takes and keeps. */
export interface PlacedRoutine extends Span {
  name: string;
  /** The routine around it, or -1. */
  parent: number;
  isPart: boolean;
  /** Its first parameter is a static link, and it keeps a copy at the start of its frame. */
  takesLink: boolean;
  keepsLink: boolean;
  /** The size of the area that its next parameter points at; 0 if it has no such parameter. */
  resultBytes: number;
  hasFrame: boolean;
  /** Of the frame when it is made. Arrays and records may extend it later. */
  frameBytes: number;
}

/** A variable, with the span of its name, and where the unoptimised module keeps it. */
export interface PlacedVariable extends Span {
  name: string;
  kind: 'global' | 'local' | 'parameter' | 'reference' | 'temporary';
  /** An index into the types of the debug build. */
  type: number;
  /** A routine, or -1. */
  owner: number;
  /** `none` if there is no room for it. */
  home: 'local' | 'static' | 'frame' | 'none';
  /** The name of its local, with the `$`. */
  local?: string;
  /** Its static address, or its offset in the frame. */
  offset: number;
  /** Its home holds the address of its value. */
  indirect: boolean;
  visibleStart: number;
  visibleEnd: number;
}

/** The unoptimised listing, with `nop  ;; step N` wherever the debug build has its Nth site. */
export interface MarkedListing extends Listing {
  /** In the order of their functions. */
  routines: PlacedRoutine[];
  variables: PlacedVariable[];
  /** Each `array[index]` in a routine, where both are variables and the array has one dimension. */
  subscripts: { routine: number; array: number; index: number }[];
}

export interface Grammar {
  /** Terminals first, as a program writes them (`while`, `(`) or by name (IDENTIFIER). */
  symbols: string[];
  terminalCount: number;
  rules: { left: number; right: number[] }[];
}

/** Everything that the parser did with one program. Step `i` leads from stack `i - 1` to `i`. */
export interface ParserTrace {
  /** What the parser was fed: the tokens after repairs, comments dropped, and the end of file. */
  input: {
    symbol: Int32Array;
    start: Int32Array;
    end: Int32Array;
    /** 1 where recovery made the token up. */
    inserted: Int32Array;
  };
  steps: {
    /** 0 shift, 1 reduce, 2 accept, 3 syntax error. */
    action: Int32Array;
    /** The rule of a reduce; the index into `errors` of a syntax error. */
    detail: Int32Array;
    /** The index into `input` of the token that the parser is looking at before the step. */
    lookahead: Int32Array;
    /** The entry on top of the stack after the step; -1 when only state 0 is left. */
    top: Int32Array;
  };
  /** Everything ever pushed, in order. `below` links a stack; `parent` links the parse tree. */
  entries: {
    symbol: Int32Array;
    /** -1 where lemon fused the shift with the reduction that must follow. */
    state: Int32Array;
    below: Int32Array;
    parent: Int32Array;
    start: Int32Array;
    end: Int32Array;
  };
  errors: ParseError[];
}

export interface ParseError extends Span {
  found: string;
  expected: string[];
  recovery: string;
  /** The index of the habit that explained it. */
  habit?: number;
}

/** A mistake with a message of its own. core/syntax/habit.h describes the parts. */
export interface Habit {
  pattern: string;
  message: string;
  advice: string;
  rewrite?: string;
}

export interface ParserState {
  /** `dot` counts the symbols already seen. Items that are not in the kernel are its closure. */
  items: { rule: number; dot: number; kernel: boolean }[];
  /** `symbol` is -1 for the default action. `target` is a state, or for the last two a rule. */
  actions: {
    symbol: number;
    kind: 'shift' | 'goto' | 'accept' | 'reduce' | 'shift-reduce';
    target: number;
  }[];
}

export interface RoutineSummary extends Span {
  /** Unique in the program: "outer.inner". */
  name: string;
}

export interface FlowGraph {
  /** Block 0 is the entry and block 1 the exit. */
  blocks: { statements: (Span & { text: string; line: number })[]; reachable: boolean }[];
  edges: { from: number; to: number; label?: 'true' | 'false' }[];
}

/** The passes of -O2, in order. Stage 0 is the module before any, and stage `i + 1` follows pass `i`. */
export interface OptimiserRun {
  initialBytes: number;
  /** The functions of stage 0, with the routine that each came from. */
  functions: { name: string; origin?: Span }[];
  passes: {
    /** What a share link knows it by. Unlike its place, that is the same in every release. */
    id: number;
    name: string;
    description: string;
    /** The size of the module after the pass. */
    bytes: number;
    changedFunctions: string[];
    changed: boolean;
  }[];
}

/** Every question that can be asked about the open program, with its arguments and its answer. */
export interface Queries {
  tokens(): Tokens;
  verdict(): Verdict;
  tree(): SyntaxTree;
  symbols(): Symbols;
  inspect(request: { offset: number }): Inspection | null;
  completions(request: { offset: number }): Completion[];
  grammar(): Grammar;
  /** The same with its precedence, as text for the workbench. */
  grammarText(): string;
  /** Whether there is no syntax error. Unlike `verdict`, it spends no time on repairing one. */
  parses(): boolean;
  habits(): Habit[];
  /** Those of `parserTrace`, without the cost of the trace. */
  syntaxErrors(): ParseError[];
  /** Null if the program has errors that stop a compiler before this stage. */
  stage(request: { name: string }): Stage | null;
  parserTrace(): ParserTrace;
  /** The state with this entry of the trace on top; -1 for state 0. */
  parserState(request: { entry: number }): ParserState;

  // These need a program without errors, and give null for any other.
  ir(): Listing | null;
  audit(request: { input: string; integerBits: number }): Audit | null;
  routines(): RoutineSummary[] | null;
  flow(request: { routine: number }): FlowGraph | null;
  /** Valid WebAssembly text. */
  wat(request: { level: OptimisationLevel }): WasmListing | null;
  /**
   * With `debug`, the instrumented build, at whichever level. With `interruptible`, a build that
   * calls the import `poll` now and then, without which WebKit cannot stop its worker. With
   * `ownStack`, a slower build whose recursion keeps off the engine's stack, and so can go deeper.
   */
  module(request: {
    level: OptimisationLevel;
    debug?: boolean;
    interruptible?: boolean;
    ownStack?: boolean;
  }): Uint8Array | null;
  machine(): MarkedListing | null;
  optimiser(): OptimiserRun | null;
  /** One function as text at one stage; empty once a pass has removed it. */
  optimiserStage(request: { stage: number; function: string }): Listing | null;
}
