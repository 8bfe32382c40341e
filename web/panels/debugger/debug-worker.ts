import { Debugger } from '../../../wasm_runtime/debug/debugger.ts';
import type { Snapshot, Timeline } from '../../../wasm_runtime/debug/snapshot.ts';
import type { Call, Command, Engine } from './protocol.ts';

let session: Debugger;
let steppable: number[];
let sentTimeline: Timeline | undefined;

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
    const snapshot = carryOut(command);
    const timeline = session.timeline();
    const isNew = timeline !== sentTimeline;
    sentTimeline = timeline;
    return isNew ? { snapshot, timeline } : { snapshot };
  },
  variables: (frame) => session.variables(frame),
  elements: (frame, id, from, count) => session.elements(frame, id, from, count),
};

self.onmessage = ({ data }: MessageEvent<Call>): void => {
  self.postMessage(Reflect.apply(engine[data.method], engine, data.args));
};
