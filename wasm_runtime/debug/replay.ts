/** One run of a debug build, from its start to the place where it is told to stop. */

import { isStackOverflow, outcomeOf } from '../run/failure.ts';
import { createImports, type ImportFunction, type ProgramExports } from '../run/imports.ts';
import type { InputReader } from '../run/input.ts';
import { InputNeeded } from '../run/input-bytes.ts';
import { OutputBuffer } from '../run/output.ts';
import { type DebugInfo, FRAME, SITE } from './info.ts';
import type { Ending } from './snapshot.ts';

/** Past this, writes are not even formatted, so that a talkative program replays quickly. */
export const DEBUG_OUTPUT_BYTES = 256 << 10;

type GlobalName =
  | 'steps'
  | 'depth'
  | 'top_frame'
  | 'stack_top'
  | 'last_match'
  | 'pause_at'
  | 'match_depth'
  | 'match_from'
  | 'depth_limit';

type DebugExports = ProgramExports & Record<GlobalName, { value: number }>;

/** What all replays of one run have in common. */
export interface Recording {
  module: WebAssembly.Module;
  info: DebugInfo;
  input: InputReader;
  /** A call past this depth fails. -1 leaves it to the engine. */
  depthLimit: number;
}

/** A step matches if it is on one of `lines`, or at most `depth` calls deep. */
export interface Search {
  lines: ReadonlySet<number>;
  depth: number;
  /** A match from this step on ends the replay. */
  from: number;
}

/** The state one step earlier, to tell what changed. */
export interface Past {
  step: number;
  /** All but the unused top of the memory. */
  memory: DataView;
  inputUsed: number;
  outputSize: number;
}

export interface Replay {
  step: number;
  ending?: Ending;
  /** The engine's stack was full, at a depth that can differ from one replay to the next. */
  overflowed: boolean;
  /** The last step that matched the search, or -1. */
  lastMatch: number;
  memory: DataView;
  /** 0 if there is no frame. */
  topFrame: number;
  depth: number;
  inputUsed: number;
  /** Up to one byte more than DEBUG_OUTPUT_BYTES. */
  output: Uint8Array;
  past?: Past;
}

/** Unwinds the program. Its variables are all in its memory, which stays as it is. */
const STOP = Symbol('stop');

/** With a search the replay may stop sooner, and without one it remembers the step before `until`. */
export function replay(recording: Recording, until: number, search?: Search): Replay {
  const { module, info, input } = recording;
  const kept = new Uint8Array(DEBUG_OUTPUT_BYTES + 1);
  const output = new OutputBuffer({
    deliver(bytes, offset) {
      if (offset < kept.length) kept.set(bytes.subarray(0, kept.length - offset), offset);
    },
  });
  let past: Past | undefined;

  function pause(): void {
    const step = program.steps.value;
    if (search || step >= until) throw STOP;
    const memory = new DataView(program.memory.buffer.slice(0, program.stack_top.value));
    past = { step, memory, inputUsed: input.position, outputSize: output.position };
  }

  const glassbox = createImports({ input, output, memory: () => program.memory });
  for (const [name, write] of Object.entries(glassbox)) {
    if (name.startsWith('write_')) glassbox[name] = unlessFull(write, output);
  }
  const program = new WebAssembly.Instance(module, { glassbox: { ...glassbox, pause } })
    .exports as unknown as DebugExports;
  program.depth_limit.value = recording.depthLimit;
  program.pause_at.value = search ? until : Math.max(0, until - 1);
  if (search) startSearch(program, info, search);
  input.position = 0;

  const { ending, overflowed = false } = runToStop(program, recording);
  output.flush();
  // A finished program has left its first frame, but nothing has overwritten it.
  const isFinished = ending?.kind === 'finished';
  return {
    step: program.steps.value,
    ending,
    overflowed,
    lastMatch: program.last_match.value,
    memory: new DataView(program.memory.buffer),
    topFrame: isFinished ? info.firstFrame : program.top_frame.value,
    depth: isFinished ? 1 : program.depth.value,
    inputUsed: input.position,
    output: kept.subarray(0, output.position),
    past,
  };
}

function unlessFull(write: ImportFunction, output: OutputBuffer): ImportFunction {
  return (first, second) => {
    if (output.position <= DEBUG_OUTPUT_BYTES) write(first, second);
  };
}

function startSearch(program: DebugExports, info: DebugInfo, search: Search): void {
  program.match_depth.value = search.depth;
  program.match_from.value = search.from;
  const memory = new DataView(program.memory.buffer);
  for (const { line, address } of info.sites) {
    if (search.lines.has(line)) memory.setUint32(address + SITE.breakpoint, 1, true);
  }
}

function runToStop(
  program: DebugExports,
  { module, info, depthLimit }: Recording,
): { ending?: Ending; overflowed?: boolean } {
  try {
    program.main();
    return { ending: { kind: 'finished' } };
  } catch (thrown) {
    if (thrown === STOP) return {};
    if (thrown instanceof InputNeeded) return { ending: { kind: 'needs-input' } };
    if (thrown instanceof WebAssembly.RuntimeError && program.depth.value === depthLimit) {
      return { ending: tooDeep(program, info) };
    }
    const outcome = outcomeOf(thrown, module);
    if (outcome.kind !== 'failed') throw thrown;
    return { ending: outcome, overflowed: isStackOverflow(thrown) };
  }
}

function tooDeep(program: DebugExports, info: DebugInfo): Ending {
  const memory = new DataView(program.memory.buffer);
  const { name, line, column } =
    info.routines[memory.getUint32(program.top_frame.value + FRAME.routine, true)];
  const message = `recursion is too deep: calls of \`${name}\` filled the call stack`;
  return { kind: 'failed', error: { code: 'recursion-too-deep', message, line, column } };
}
