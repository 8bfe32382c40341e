/**
 * The time-travel debugger. It stores no trace: programs are deterministic, so every move runs
 * the debug build again from its start. Moves block their thread, so a page makes them in a worker.
 */

import { InputReader } from '../run/input.ts';
import { bytesOf } from '../run/input-bytes.ts';
import { readDebugInfo, SITE } from './info.ts';
import { Inspector, Symbols } from './inspector.ts';
import { DEBUG_OUTPUT_BYTES, type Recording, type Replay, replay, type Search } from './replay.ts';
import type { ArrayElement, Move, Snapshot, Timeline, Variable } from './snapshot.ts';

/** How far one move looks ahead before it gives up on a program that may never end. */
export const STEP_BUDGET = 20_000_000;
/** Steps are counted in 32 bits. */
export const LAST_STEP = 2_000_000_000;

const SHOWN_INPUT_BYTES = 16 << 10;
/** Leaves room for the engine's stack to hold fewer calls on one replay than on another. */
const SAFE_SHARE_OF_STACK = 0.85;
const NO_LINES: ReadonlySet<number> = new Set();

export interface DebuggerOptions {
  input?: Uint8Array | string;
  /** Whether `provideInput` may add to it. If not, a read past its end is a run-time error. */
  inputIsOpen?: boolean;
  budget?: number;
  /** Gives the debug build with its own stack, to go on with if the run fills the engine's. */
  deeperModule?: (() => WebAssembly.Module) | undefined;
}

export class Debugger {
  readonly #recording: Recording;
  readonly #symbols: Symbols;
  readonly #budget: number;
  #deeperModule: DebuggerOptions['deeperModule'];
  #inputSize: number;
  #breakpoints = NO_LINES;
  #timeline: Timeline | undefined;
  #here: Replay;

  /** `module` is a debug build. The debugger starts at position 0. */
  constructor(module: WebAssembly.Module, options: DebuggerOptions = {}) {
    const given = bytesOf(options.input ?? '');
    const input = new InputReader(given, { open: options.inputIsOpen ?? false });
    this.#recording = { module, info: readDebugInfo(module), input, depthLimit: -1 };
    this.#symbols = new Symbols(this.#recording.info);
    this.#budget = options.budget ?? STEP_BUDGET;
    this.#deeperModule = options.deeperModule;
    this.#inputSize = given.length;
    this.#here = this.#replay(0);
  }

  /** What another run of the same program needs to keep in step with this one. */
  get recording(): Pick<Recording, 'info' | 'input'> {
    return this.#recording;
  }

  /** The lines on which a breakpoint can stop the run, in order. */
  steppableLines(): number[] {
    return [...new Set(this.#recording.info.sites.map((site) => site.line))].sort((a, b) => a - b);
  }

  setBreakpoints(lines: number[]): void {
    this.#breakpoints = new Set(lines);
  }

  /** The first call runs ahead by one budget. Later moves can lengthen the timeline. */
  timeline(): Timeline {
    const known = this.#timeline;
    if (known && (known.ending || known.steps >= this.#budget)) return known;
    return this.#timelineOf(this.#replay(this.#budget, { lines: NO_LINES, depth: 0, from: 0 }));
  }

  /** Goes to a position, or to the last if the run is shorter. */
  seek(step: number): Snapshot {
    const last = this.#timeline?.ending ? this.#timeline.steps : LAST_STEP;
    const target = Math.max(0, Math.min(Math.floor(step) || 0, last));
    this.#here = this.#replay(target);
    // Only now is it known which step is the one before the last.
    if (this.#here.step < target) this.#here = this.#replay(this.#here.step);
    return this.snapshot();
  }

  move(move: Move): Snapshot {
    const { step, depth } = this.#here;
    switch (move) {
      case 'into':
        return this.seek(step + 1);
      case 'over':
        return this.#searchForwards(this.#breakpoints, depth);
      case 'out':
        return this.#searchForwards(this.#breakpoints, depth - 1);
      case 'continue':
        return this.#searchForwards(this.#breakpoints, 0);
      case 'end':
        return this.#searchForwards(NO_LINES, 0);
      case 'back':
        return this.seek(step - 1);
      case 'back-over':
        return this.#searchBackwards(depth);
      case 'reverse-continue':
        return this.#searchBackwards(0);
      case 'start':
        return this.seek(0);
    }
  }

  /** Adds a line, with its line end, or ends the input with null. The position stays the same. */
  provideInput(more: Uint8Array | string | null): Snapshot {
    const bytes = more === null ? null : bytesOf(more);
    this.#recording.input.append(bytes);
    this.#inputSize += bytes?.length ?? 0;
    if (this.#timeline?.ending?.kind === 'needs-input') this.#timeline = undefined;
    return this.seek(this.#here.step);
  }

  snapshot(): Snapshot {
    const { step, ending, depth } = this.#here;
    const inspector = this.#inspector();
    return {
      step,
      ...(ending && { ending }),
      stack: inspector.stack(),
      depth,
      variables: inspector.variables(0),
      input: this.#inputSoFar(),
      output: this.#outputSoFar(),
    };
  }

  /** The variables in scope in `stack[frame]`. */
  variables(frame: number): Variable[] {
    return this.#inspector().variables(frame);
  }

  /** A page of the array with that id, as `stack[frame]` sees it. */
  elements(frame: number, id: number, from: number, count: number): ArrayElement[] {
    return this.#inspector().elements(frame, id, from, count);
  }

  #inspector(): Inspector {
    return new Inspector(this.#symbols, this.#here);
  }

  #searchForwards(lines: ReadonlySet<number>, depth: number): Snapshot {
    const { step } = this.#here;
    const until = Math.min(step + this.#budget, LAST_STEP);
    const found = this.#replay(until, { lines, depth, from: step + 1 });
    const snapshot = this.seek(found.step);
    return found.ending || found.lastMatch > step ? snapshot : { ...snapshot, outOfBudget: true };
  }

  #searchBackwards(depth: number): Snapshot {
    const until = Math.max(0, this.#here.step - 1);
    return this.seek(
      this.#replay(until, { lines: this.#breakpoints, depth, from: until }).lastMatch,
    );
  }

  #replay(until: number, search?: Search): Replay {
    let result = replay(this.#recording, until, search);
    if (result.overflowed && this.#deeperModule) {
      // The two builds have the same steps and addresses, so all that is known of the run holds.
      this.#recording.module = this.#deeperModule();
      this.#deeperModule = undefined;
      result = replay(this.#recording, until, search);
    }
    while (result.overflowed && result.depth > 1) {
      // A limit of our own, a little lower, makes every replay fail at the same step.
      this.#recording.depthLimit = Math.floor(result.depth * SAFE_SHARE_OF_STACK);
      this.#timeline = undefined;
      result = replay(this.#recording, until, search);
    }
    if (result.ending || result.step > (this.#timeline?.steps ?? -1)) {
      this.#timeline = this.#timelineOf(result);
    }
    return result;
  }

  /** A line has run as often as the busiest statement that starts on it. */
  #timelineOf({ step, ending, memory }: Replay): Timeline {
    const counts = new Map<number, number>();
    for (const { line, address } of this.#recording.info.sites) {
      const count = memory.getUint32(address + SITE.count, true);
      counts.set(line, Math.max(count, counts.get(line) ?? 0));
    }
    const lineCounts = [...counts].map(([line, count]) => ({ line, count }));
    lineCounts.sort((a, b) => a.line - b.line);
    return { steps: step, ...(ending && { ending }), lineCounts };
  }

  #inputSoFar(): Snapshot['input'] {
    const { inputUsed, past } = this.#here;
    const before = past?.inputUsed ?? inputUsed;
    const decoder = new TextDecoder();
    const text = (start: number, end: number): string =>
      decoder.decode(this.#recording.input.slice(start, end), { stream: true });
    return {
      earlier: text(Math.max(0, before - SHOWN_INPUT_BYTES), before),
      latest: text(before, inputUsed),
      unread: text(inputUsed, Math.min(inputUsed + SHOWN_INPUT_BYTES, this.#inputSize)),
    };
  }

  #outputSoFar(): Snapshot['output'] {
    const { output, past } = this.#here;
    const shown = output.subarray(0, DEBUG_OUTPUT_BYTES);
    const before = past?.outputSize ?? shown.length;
    const decoder = new TextDecoder();
    return {
      earlier: decoder.decode(shown.subarray(0, before), { stream: true }),
      latest: decoder.decode(shown.subarray(before)),
      isCut: output.length > shown.length,
    };
  }
}
