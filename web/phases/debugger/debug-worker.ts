import { Debugger } from '../../../wasm_runtime/debug/debugger.ts';
import { Machine, placeAfter } from '../../../wasm_runtime/debug/machine/machine.ts';
import type { Moment, Place } from '../../../wasm_runtime/debug/machine/moment.ts';
import type { Move, Snapshot, Timeline } from '../../../wasm_runtime/debug/snapshot.ts';
import { hasRecursion } from '../../../wasm_runtime/run/failure.ts';
import { markSnapshot, markVariables, type Stop } from './changes.ts';
import type { Call, Command, Engine } from './protocol.ts';

let session: Debugger;
let deeperBytes: Uint8Array | undefined;
let steppable: number[];
let sentTimeline: Timeline | undefined;
let here: Snapshot | undefined;
/** Where the latest move began, if it was a leap. */
let since: Stop | undefined;
let machine: Machine;
/** How far the machine is into the next step, and its state there once that has been asked for. */
let instruction = 0;
let moment: Moment | undefined;

/** The moves that can go many steps forwards. */
const LEAPS: Move[] = ['over', 'out', 'continue', 'end'];

function noteStart(command: Command): void {
  // An answer completes the move that stopped to ask for it.
  if ('input' in command) return;
  const isLeap = 'move' in command && LEAPS.includes(command.move);
  since =
    here && isLeap ? { snapshot: here, frames: [here.variables, session.variables(1)] } : undefined;
}

function momentHere(): Moment {
  moment ??= machine.at({ step: here?.step ?? 0, instruction }, since?.snapshot.step);
  return moment;
}

function carryOut(command: Command): Snapshot {
  if ('machine' in command) return seek(placeAfter(momentHere(), command.machine));
  if ('seek' in command) return seek({ step: command.seek, instruction: command.instruction ?? 0 });
  const isWithinStep = instruction > 0;
  instruction = 0;
  if ('input' in command) return session.provideInput(command.input);
  // Part of the way through a step, going back first undoes that part.
  return isWithinStep && command.move === 'back' ? session.snapshot() : session.move(command.move);
}

function seek(place: Place): Snapshot {
  const snapshot = place.step === here?.step ? session.snapshot() : session.seek(place.step);
  // A link can hold any number.
  instruction = snapshot.ending ? 0 : Math.max(0, Math.floor(place.instruction) || 0);
  return snapshot;
}

const engine: Engine = {
  load(bytes, input, inputIsOpen) {
    const module = new WebAssembly.Module(bytes as BufferSource);
    const deeperModule = (): WebAssembly.Module =>
      deeperBytes ? new WebAssembly.Module(deeperBytes as BufferSource) : module;
    session = new Debugger(module, { input, inputIsOpen, deeperModule });
    steppable = session.steppableLines();
    return hasRecursion(module);
  },
  loadDeeper(bytes) {
    deeperBytes = bytes;
  },
  go(command, breakpoints) {
    // A breakpoint on a heading or a comment stops at the next statement.
    session.setBreakpoints(breakpoints.flatMap((line) => steppable.find((at) => at >= line) ?? []));
    noteStart(command);
    here = carryOut(command);
    moment = undefined;
    if (instruction > 0) instruction = momentHere().instruction;
    const snapshot = since ? markSnapshot(here, since) : here;
    const timeline = session.timeline();
    const isNew = timeline !== sentTimeline;
    sentTimeline = timeline;
    return { snapshot, instruction, ...(isNew && { timeline }) };
  },
  variables(frame) {
    const variables = session.variables(frame);
    return here && since ? markVariables(variables, here.depth - frame, since) : variables;
  },
  elements: (frame, id, from, count) => session.elements(frame, id, from, count),
  loadMachine(listing) {
    machine = new Machine(listing, session.recording);
  },
  picture: (openedGaps) => machine.picture(momentHere(), openedGaps),
  machineView: () => machine.view(momentHere()),
};

self.onmessage = ({ data }: MessageEvent<Call>): void => {
  self.postMessage(Reflect.apply(engine[data.method], engine, data.args));
};
