/** The machine at one place in a run, with what it did just before and what it will do next. */

import type { FastForward } from './fast-forward.ts';
import type { Access, Effect } from './interpreter.ts';
import { innermost, type State } from './state.ts';

/** A step may touch any number of addresses, as when it compares two long strings. */
const KEPT_ACCESSES = 64;

export interface Place {
  /** As the debugger counts. */
  step: number;
  /** How many instructions of the next step have run. */
  instruction: number;
}

export interface Moment extends Place {
  /** The instructions in this step, and in the one before. At the end of the run the first is 0. */
  length: number;
  lengthBefore: number;
  now: State;
  /** What changes are measured from: the start of this step, or if that is now, of the last. */
  before: State;
  last?: Effect;
  next?: Effect;
  /** Where the program's own code goes on, once `next` and any call of the library are done. */
  pastLibrary: number;
  /** What this step has touched so far, the latest last, and what it has yet to touch. */
  touched: Access[];
  upcoming: Access[];
}

/** `since` is an earlier step to measure changes from. A place past a step's end gives its last. */
export function momentAt(run: FastForward, place: Place, since?: number): Moment {
  const { step, instruction } = place;
  const earlier = since !== undefined && instruction === 0 ? run.to(since).freeze() : undefined;

  // The step before is interpreted too, to see what it did.
  const machine = step > 0 ? run.to(step - 1) : run.start();
  const before = instruction === 0 ? (earlier ?? machine.freeze()) : undefined;
  if (step > 0) machine.beginStep();
  let last: Effect | undefined;
  let lengthBefore = 0;
  for (; !machine.isBetweenSteps; lengthBefore++) last = machine.execute();

  const start = machine.freeze();
  const touched = instruction === 0 ? [...(last?.accesses ?? [])] : [];
  machine.beginStep();
  let length = 0;
  for (; length < instruction && !machine.isBetweenSteps; length++) {
    last = machine.execute();
    touched.push(...last.accesses);
    touched.splice(0, touched.length - KEPT_ACCESSES);
  }
  if (instruction > 0 && machine.isBetweenSteps) {
    return momentAt(run, { step, instruction: Math.max(0, length - 1) }, since);
  }

  const now = instruction === 0 ? start : machine.freeze();
  const upcoming: Access[] = [];
  let next: Effect | undefined;
  let pastLibrary: number | undefined;
  while (!machine.isBetweenSteps) {
    const effect = machine.execute();
    length++;
    next ??= effect;
    if (upcoming.length < KEPT_ACCESSES) upcoming.push(...effect.accesses);
    if (innermost(machine).function.routine !== undefined) pastLibrary ??= length;
  }
  return {
    step,
    instruction,
    length,
    lengthBefore,
    now,
    before: before ?? start,
    last,
    next,
    pastLibrary: pastLibrary ?? length,
    touched,
    upcoming,
  };
}
