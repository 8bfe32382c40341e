import { Debugger } from '../../../wasm_runtime/debug/debugger.ts';
import type { Move, Snapshot, Timeline } from '../../../wasm_runtime/debug/snapshot.ts';
import { markSnapshot, markVariables, type Stop } from './changes.ts';
import type { Call, Command, Engine } from './protocol.ts';

let session: Debugger;
let steppable: number[];
let sentTimeline: Timeline | undefined;
let here: Snapshot | undefined;
/** Where the latest move began, if it was a leap. */
let since: Stop | undefined;

/** The moves that can go many steps forwards. */
const LEAPS: Move[] = ['over', 'out', 'continue', 'end'];

function noteStart(command: Command): void {
  // An answer completes the move that stopped to ask for it.
  if ('input' in command) return;
  const isLeap = 'move' in command && LEAPS.includes(command.move);
  since =
    here && isLeap ? { snapshot: here, frames: [here.variables, session.variables(1)] } : undefined;
}

function carryOut(command: Command): Snapshot {
  if ('move' in command) return session.move(command.move);
  return 'seek' in command ? session.seek(command.seek) : session.provideInput(command.input);
}

const engine: Engine = {
  load(bytes, input, inputIsOpen) {
    session = new Debugger(new WebAssembly.Module(bytes as BufferSource), { input, inputIsOpen });
    steppable = session.steppableLines();
  },
  go(command, breakpoints) {
    // A breakpoint on a heading or a comment stops at the next statement.
    session.setBreakpoints(breakpoints.flatMap((line) => steppable.find((at) => at >= line) ?? []));
    noteStart(command);
    here = carryOut(command);
    const snapshot = since ? markSnapshot(here, since) : here;
    const timeline = session.timeline();
    const isNew = timeline !== sentTimeline;
    sentTimeline = timeline;
    return isNew ? { snapshot, timeline } : { snapshot };
  },
  variables(frame) {
    const variables = session.variables(frame);
    return here && since ? markVariables(variables, here.depth - frame, since) : variables;
  },
  elements: (frame, id, from, count) => session.elements(frame, id, from, count),
};

self.onmessage = ({ data }: MessageEvent<Call>): void => {
  self.postMessage(Reflect.apply(engine[data.method], engine, data.args));
};
