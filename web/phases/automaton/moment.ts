/** One step of an automaton's run over a text, and how its states and edges look then. */
import {
  Action,
  type Automaton,
  type Edge,
  type Run,
} from '../../../wasm_runtime/workbench/patterns.ts';
import type { Look } from './picture.ts';

/** The index of the last of `sorted` that is at most `value`, or 0. */
export function lastAtMost(sorted: Int32Array, value: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function cutStepOf({ lexemes, steps }: Run, lexeme: number): number {
  return (lexemes.firstStep[lexeme + 1] ?? steps.action.length) - 1;
}

/** The character that starts at `offset`; empty at the end of the text. */
export function characterAt(text: string, offset: number): string {
  return offset < text.length ? String.fromCodePoint(text.codePointAt(offset) ?? 0) : '';
}

export class Moment {
  readonly action: number;
  readonly lexeme: number;
  /** The steps at which the lexeme begins, takes its last character, and is cut off. */
  readonly first: number;
  readonly lastMove: number;
  readonly last: number;
  /** The step that last accepted, up to now; -1 if none has. */
  readonly accepting: number;

  constructor(
    readonly automaton: Automaton,
    readonly run: Run,
    readonly text: string,
    readonly step: number,
  ) {
    this.action = run.steps.action[step];
    this.lexeme = lastAtMost(run.lexemes.firstStep, step);
    this.first = run.lexemes.firstStep[this.lexeme];
    this.last = cutStepOf(run, this.lexeme);
    this.lastMove = this.last - (run.steps.action[this.last - 1] === Action.stuck ? 2 : 1);
    this.accepting = run.steps.lastAccepting[step];
  }

  get start(): number {
    return this.offsetAt(this.first);
  }

  get offset(): number {
    return this.offsetAt(this.step);
  }

  /** The last step so far that took a character, or else the lexeme's first. */
  get latestMove(): number {
    return Math.min(this.step, this.lastMove);
  }

  /** The pattern that the lexeme goes to, or -1. */
  get pattern(): number {
    return this.run.lexemes.pattern[this.lexeme];
  }

  get hasFailed(): boolean {
    return this.action >= Action.stuck && this.pattern < 0;
  }

  /** Whether it has gone back from where it stuck. */
  get hasRetreated(): boolean {
    return this.action === Action.cut && this.pattern >= 0 && this.lastMove < this.last - 1;
  }

  offsetAt(step: number): number {
    return this.run.steps.offset[step];
  }

  /** A DFA is in one state, and an NFA in several. */
  statesAt(step: number): number[] {
    const state = this.run.steps.state[step];
    return this.run.sets?.[state] ?? [state];
  }

  /** The pattern that is accepted there, or -1. */
  acceptedAt(step: number): number {
    const all = this.statesAt(step).map((state) => this.automaton.states[state].accepts);
    const accepted = all.filter((pattern) => pattern >= 0);
    return accepted.length > 0 ? Math.min(...accepted) : -1;
  }

  /** The character that a step took. */
  characterOf(step: number): string {
    return characterAt(this.text, this.offsetAt(step - 1));
  }
}

export interface Looks {
  state(id: number): Look | undefined;
  edge(from: number, edge: Pick<Edge, 'to' | 'ranges'>): Look | undefined;
}

export function looksAt(moment: Moment): Looks {
  const { step, first, action, accepting, latestMove } = moment;
  const now = new Set(moment.statesAt(step));
  const hasMoved = action === Action.move;
  const before = new Set(hasMoved ? moment.statesAt(step - 1) : []);

  function present(id: number): Look {
    if (moment.hasFailed) return 'alarm';
    if (action === Action.stuck) return 'abandoned';
    const accepts = moment.automaton.states[id].accepts === moment.pattern;
    return action === Action.cut && accepts ? 'accepted' : 'current';
  }

  if (moment.run.sets) {
    return {
      state: (id) => (now.has(id) ? present(id) : undefined),
      edge(from, { to, ranges }) {
        if (action > Action.move || !now.has(to)) return undefined;
        if (ranges) return before.has(from) ? 'current' : undefined;
        return now.has(from) ? 'visited' : undefined;
      },
    };
  }

  // A DFA leaves a trail. After a retreat, its end is the part that was read in vain.
  const { state } = moment.run.steps;
  const states = new Map<number, Look>([[0, 'visited']]);
  const edges = new Map<string, Look>();
  for (let move = first + 1; move <= latestMove; move++) {
    const look = moment.hasRetreated && move > accepting ? 'abandoned' : 'visited';
    states.set(state[move], look);
    edges.set(`${state[move - 1]} ${state[move]}`, hasMoved && move === step ? 'current' : look);
  }
  if (action === Action.stuck && !moment.hasFailed) states.set(state[accepting], 'accepted');
  return {
    state: (id) => (now.has(id) ? present(id) : states.get(id)),
    edge: (from, { to }) => edges.get(`${from} ${to}`),
  };
}
