/**
 * The unoptimised module, run in step with the debugger. The debugger's own build keeps every
 * variable in memory, so it cannot tell where things really are. This runs the instructions that
 * the Wasm panel lists, and so has the real frames, locals and operand stack.
 *
 * Like the debugger it stores no trace: each place is reached by running from the start.
 */

import type { MarkedListing } from '../../compiler/results.ts';
import type { InputReader } from '../../run/input.ts';
import type { DebugInfo } from '../info.ts';
import { Layout } from '../memory/activations.ts';
import { pictureOf } from '../memory/describe.ts';
import type { Picture } from '../memory/picture.ts';
import { FastForward } from './fast-forward.ts';
import { type Moment, momentAt, type Place } from './moment.ts';
import { readModule } from './reader.ts';
import { type Listed, show } from './show.ts';
import type { MachineView } from './view.ts';

/** `over` takes a call of the run-time library as one instruction. */
export type MachineMove = 'forward' | 'over' | 'back';

export class Machine {
  readonly #module: Listed;
  readonly #layout: Layout;
  readonly #run: FastForward;

  /** `info` and `input` are the debugger's. */
  constructor(listing: MarkedListing, { info, input }: { info: DebugInfo; input: InputReader }) {
    const lines = listing.text.split('\n');
    this.#module = { code: readModule(lines, listing.routines.length), listing, lines };
    this.#layout = new Layout(listing, info);
    this.#run = new FastForward(this.#module.code, input);
  }

  /** Changes are measured from the step `since`, by default the one before. */
  at(place: Place, since?: number): Moment {
    return momentAt(this.#run, place, since);
  }

  view(moment: Moment): MachineView {
    return show(this.#module, this.#layout, moment);
  }

  /** `opened` are the gaps that the user has asked to see into. */
  picture(moment: Moment, opened: readonly string[] = []): Picture {
    const global = this.#module.code.globals.findIndex(({ name }) => name === '$stack_top');
    const stackTop = global < 0 ? undefined : Number(moment.now.globals[global]);
    return { ...pictureOf(this.#layout, moment, opened), stackTop };
  }
}

/** Where a move leads. After a step's last instruction comes the start of the next step. */
export function placeAfter(moment: Moment, move: MachineMove): Place {
  const { step, instruction, length, lengthBefore, pastLibrary } = moment;
  if (move === 'back') {
    if (instruction > 0 || step === 0) return { step, instruction: Math.max(0, instruction - 1) };
    return { step: step - 1, instruction: Math.max(0, lengthBefore - 1) };
  }
  const next = move === 'over' ? pastLibrary : instruction + 1;
  return next < length ? { step, instruction: next } : { step: step + 1, instruction: 0 };
}
