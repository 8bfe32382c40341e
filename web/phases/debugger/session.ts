/** The run that is being debugged. It lives here, so that it outlives a change of layout. */
import { batch, signal } from '@preact/signals';
import type { Snapshot, Timeline, Variable } from '../../../wasm_runtime/debug/snapshot.ts';
import { ask } from '../../compiler/query.ts';
import { breakpoints } from '../../state/breakpoints.ts';
import { asWholeLines, input, revision } from '../../state/document.ts';
import { setHighlight } from '../../state/highlight.ts';
import { type Command, needsMachine } from './protocol.ts';
import { RemoteEngine } from './remote-engine.ts';
import { noRun, state, update } from './state.ts';

export interface Paused {
  engine: RemoteEngine;
  revision: number;
  snapshot: Snapshot;
  /** How many of the next step's instructions the machine has run. */
  instruction: number;
  /** The call whose variables are on show, counted from the innermost. */
  frame: number;
  variables: Variable[];
}

export const paused = signal<Paused | undefined>(undefined);
/** It stays when the run is stopped, so that its line counts can still be read. */
export const timeline = signal<Timeline | undefined>(undefined);
/** The commands that have not finished, the one in hand first. */
export const pending = signal<Command[]>([]);
/** Why the debugger itself failed, if it did. */
export const crash = signal<string | undefined>(undefined);

let engine: RemoteEngine | undefined;

export function isRunning(): boolean {
  return paused.value !== undefined || pending.value.length > 0;
}

/** Does `command` after those before it, starting a run if there is none. */
export function go(command: Command): void {
  const queue = pending.peek();
  // While the timeline is dragged, only the latest place matters.
  const replacesLast = queue.length > 1 && 'seek' in command && 'seek' in queue[queue.length - 1];
  pending.value = [...(replacesLast ? queue.slice(0, -1) : queue), command];
  if (queue.length === 0) void work();
}

/** Starts at the position that a link or an earlier visit to the panel left, or at the beginning. */
export function resume(): void {
  const { step, instruction } = state.peek();
  go({ seek: step, instruction });
}

export function stepInto(): void {
  if (isRunning()) go({ move: 'into' });
  else resume();
}

/** Goes to the end of a run that is known to fail after reading `consumed`. */
export function openFailure(consumed: string): void {
  close();
  const box = asWholeLines(input.peek());
  const typedOnly = !consumed.startsWith(box);
  update({ typed: consumed.slice(typedOnly ? 0 : box.length), typedOnly, inputEnded: true });
  go({ seek: Number.MAX_SAFE_INTEGER });
}

/** Gives the program a line, or with null the end of its input. */
export function answer(line: string | null): void {
  update(line === null ? { inputEnded: true } : { typed: state.peek().typed + line });
  go({ input: line });
}

export async function showFrame(frame: number): Promise<void> {
  const from = paused.peek();
  if (!from || pending.peek().length > 0) return;
  const variables = await from.engine.call('variables', frame);
  if (paused.peek()?.snapshot === from.snapshot) paused.value = { ...from, frame, variables };
}

/** Ends the run, but remembers its position. */
export function close(): void {
  engine?.close();
  engine = undefined;
  batch(() => {
    paused.value = undefined;
    pending.value = [];
  });
}

export function stop(): void {
  close();
  update(noRun);
}

/** A worker with the debug build loaded; nothing if there is no such build or the run was closed. */
async function start(): Promise<RemoteEngine | undefined> {
  const started = new RemoteEngine((reason) => {
    close();
    crash.value = reason;
  });
  engine = started;
  crash.value = undefined;
  const built = await ask('module', { level: 0, debug: true });
  if (engine !== started) return undefined;
  if (!built?.value) {
    close();
    return undefined;
  }
  const { typed, typedOnly, inputEnded } = state.peek();
  const hasRecursion = await started.call(
    'load',
    built.value,
    (typedOnly ? '' : asWholeLines(input.peek())) + typed,
    !inputEnded,
  );
  if (hasRecursion) {
    const deeper = await ask('module', { level: 0, debug: true, ownStack: true });
    if (engine !== started) return undefined;
    if (deeper?.value) await started.call('loadDeeper', deeper.value);
  }
  return started;
}

const machines = new WeakMap<RemoteEngine, Promise<boolean>>();

/** Gives the engine the module that Memory and Machine show. False if the text has changed since. */
export function loadMachine(target: RemoteEngine): Promise<boolean> {
  const loading =
    machines.get(target) ??
    ask('machine', undefined).then(async (answer) => {
      if (answer?.value) await target.call('loadMachine', answer.value);
      return Boolean(answer?.value);
    });
  machines.set(target, loading);
  return loading;
}

async function work(): Promise<void> {
  const working = engine ?? (await start());
  while (working && working === engine && pending.peek().length > 0) {
    const [command] = pending.peek();
    if (needsMachine(command) && !(await loadMachine(working))) {
      if (working === engine) close();
      return;
    }
    const reached = await working.call('go', command, [...breakpoints.peek()]);
    const { snapshot, instruction } = reached;
    batch(() => {
      paused.value = {
        engine: working,
        revision: revision.peek(),
        snapshot,
        instruction,
        frame: 0,
        variables: snapshot.variables,
      };
      if (reached.timeline) timeline.value = reached.timeline;
      pending.value = pending.peek().slice(1);
      update({ step: snapshot.step, instruction });
      // Within a step, the Machine panel points at the expression in hand.
      if (instruction === 0) pointAt(snapshot);
    });
  }
}

/** The source and the other panels follow the statement that is about to run. */
function pointAt({ stack: [top], ending }: Snapshot): void {
  if (!top) return;
  const { start, end } = top.location;
  const span = ending?.kind === 'finished' ? { start: end, end } : { start, end };
  setHighlight({ span, origin: 'Debugger', kind: 'cursor' });
}
