/** Runs another compiler on many programs, and shrinks those that it gets wrong. */

import type { Compiler } from '../compiler/compiler.ts';
import {
  type Attempt,
  type Expectation,
  expectationOf,
  type Fault,
  faultOf,
  outputLimitFor,
  type Rules,
  type Subject,
} from './judge.ts';
import type { Trial } from './reference.ts';
import { Shrinker } from './shrink.ts';

export interface NamedTrial extends Trial {
  /** Its path, or its number among the generated programs. */
  name: string;
}

interface Judged {
  trial: Trial;
  expected: Expectation;
  attempt: Attempt;
  fault: Fault | undefined;
}

export interface Difference extends Judged {
  fault: Fault;
  /** The program as it was before shrinking. */
  original: NamedTrial;
  /** Of the other compiler, spent on shrinking. */
  runs: number;
}

export interface Settings extends Rules {
  /** How many runs may overlap. */
  jobs: number;
  keepGoing: boolean;
  /** Ends the comparison early. What has been found is kept. */
  signal?: AbortSignal;
  /** Called after each run. */
  onProgress?(): void;
  onWarning?(message: string): void;
}

const MOST_RUNS = 100;
/** A run that has to time out is slow, so it counts as several. */
const COST_OF_TIME_OUT = 10;
/** While shrinking, Glassbox gives up sooner on a program that a cut may have made endless. */
const SHRINKING_LIMIT_MS = 1000;

export class Comparison {
  compared = 0;
  /** Each is here as soon as it is found, and is updated as it shrinks. */
  readonly differences: Difference[] = [];
  /** The one that is being shrunk. */
  shrinking: Difference | undefined;
  readonly #compiler: Compiler;
  readonly #subject: Subject;
  readonly #settings: Settings;
  #jobs: number;

  constructor(compiler: Compiler, subject: Subject, settings: Settings) {
    this.#compiler = compiler;
    this.#subject = subject;
    this.#settings = settings;
    this.#jobs = settings.jobs;
  }

  async run(trials: AsyncIterator<NamedTrial>): Promise<void> {
    while (!this.#isStopped()) {
      const overlapped = this.#jobs > 1;
      const suspects = await this.#search(trials);
      if (suspects.length === 0) return;
      for (const suspect of suspects) {
        if (overlapped && !(await this.#failsAlone(suspect))) continue;
        this.differences.push(suspect);
        await this.#shrink(suspect);
        if (!this.#settings.keepGoing) return;
      }
    }
  }

  #isStopped(): boolean {
    return this.#settings.signal?.aborted ?? false;
  }

  /** Goes on until a run fails, and gives the failures in the programs' order. */
  async #search(trials: AsyncIterator<NamedTrial>): Promise<Difference[]> {
    const suspects: Difference[] = [];
    let [taken, isOver] = [0, false];
    const work = async (): Promise<void> => {
      while (!isOver && !this.#isStopped()) {
        const position = taken++;
        const { done, value: original } = await trials.next();
        if (done) return;
        const judged = await this.#judge(original, this.#settings);
        if (this.#isStopped()) return;
        if (judged) this.compared++;
        else
          this.#settings.onWarning?.(`${original.name} is left out, as it does not run to its end`);
        if (!judged?.fault) continue;
        suspects[position] = { ...judged, fault: judged.fault, original, runs: 0 };
        isOver = true;
      }
    };
    await Promise.all(Array.from({ length: this.#jobs }, work));
    return suspects.filter(Boolean);
  }

  /** Runs that overlap can spoil each other, if they write to one file such as `a.out`. */
  async #failsAlone(suspect: Difference): Promise<boolean> {
    const again = await this.#judge(suspect.trial, this.#settings);
    if (this.#isStopped()) return true;
    if (again?.fault) {
      Object.assign(suspect, again);
      return true;
    }
    if (this.#jobs > 1) {
      this.#settings.onWarning?.(
        `${suspect.original.name} failed only while other runs were going on; from here they go one at a time`,
      );
    }
    this.#jobs = 1;
    return false;
  }

  async #shrink(difference: Difference): Promise<void> {
    const timeLimitMs = Math.min(this.#settings.timeLimitMs, SHRINKING_LIMIT_MS);
    let cost = 0;
    this.shrinking = difference;
    await new Shrinker(this.#compiler, difference.trial, {
      isOver: () => cost >= MOST_RUNS || this.#isStopped(),
      stillFails: async (trial) => {
        const judged = await this.#judge(trial, { ...this.#settings, timeLimitMs });
        cost += judged?.fault === 'time-limit' ? COST_OF_TIME_OUT : 1;
        if (!judged || this.#isStopped()) return undefined;
        difference.runs++;
        if (judged.fault !== difference.fault) return false;
        Object.assign(difference, judged);
        return true;
      },
    }).shrink();
    this.shrinking = undefined;
  }

  async #judge(trial: Trial, rules: Rules): Promise<Judged | undefined> {
    const expected = await expectationOf(this.#compiler, trial, rules);
    if (!expected || this.#isStopped()) return undefined;
    const attempt = await this.#subject(trial, outputLimitFor(expected));
    this.#settings.onProgress?.();
    return { trial, expected, attempt, fault: faultOf(expected, attempt) };
  }
}
