import { Debugger } from '../../wasm_runtime/debug/debugger.ts';
import { Machine } from '../../wasm_runtime/debug/machine/machine.ts';
import { compiler, open } from '../backend/support.ts';
import { moduleOf } from '../support/execute.ts';

export { compiler };

/** Opens a program, and gives a debugger and a machine for it. */
export function load(language, source, input = '') {
  open(language, source);
  const session = new Debugger(moduleOf(compiler, { level: 0, debug: true }), { input });
  const listing = compiler.ask('machine');
  const machine = new Machine(listing, session.recording);
  const at = (step, instruction = 0) => machine.at({ step, instruction });
  return {
    session,
    listing,
    machine,
    at,
    picture: (step, opened = []) => machine.picture(at(step), opened),
    view: (step, instruction) => machine.view(at(step, instruction)),
    /** The step at which `line` is reached for the nth time. */
    stepOn(line, nth = 1) {
      session.setBreakpoints([line]);
      let snapshot = session.seek(0);
      let left = snapshot.stack[0].location.line === line ? nth - 1 : nth;
      for (; left > 0; left--) snapshot = session.move('continue');
      return snapshot.step;
    },
  };
}

export const shown = (list) => list.filter(({ kind }) => kind !== 'gap');

/** Every variable in a picture, with the call that it belongs to if it is not static. */
export function entriesOf({ statics, calls }) {
  return [
    ...shown(statics),
    ...shown(calls).flatMap((call) =>
      shown([...call.locals, ...call.passed, ...(call.frame?.entries ?? [])]).map((entry) => ({
        ...entry,
        call,
      })),
    ),
  ];
}

/** The innermost of that name. */
export const entryOf = (picture, name) => entriesOf(picture).findLast((it) => it.name === name);
