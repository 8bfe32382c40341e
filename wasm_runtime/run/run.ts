/** Runs a module on the calling thread, which is busy until the program waits or ends. */

import { type Outcome, outcomeOf } from './failure.ts';
import { createImports, type ImportFunction, type ProgramExports } from './imports.ts';
import type { InputReader } from './input.ts';
import { InputNeeded } from './input-bytes.ts';
import type { OutputBuffer } from './output.ts';

/**
 * How a program waits for input. `suspend` pauses it with JavaScript Promise Integration (JSPI).
 * `replay` abandons it and, since programs are deterministic, runs it again on the longer input.
 */
export type Waiting = 'suspend' | 'replay';

export interface Streams {
  input: InputReader;
  output: OutputBuffer;
}

export interface Conversation extends Streams {
  /** Gives more input, line end included, or null for the end of input. */
  ask(): Promise<Uint8Array | string | null>;
  /** By default `suspend` where the engine can. */
  waiting?: Waiting | undefined;
}

interface Jspi {
  Suspending: new (wrapped: ImportFunction) => ImportFunction;
  promising(exported: () => void): () => Promise<void>;
}

const jspi = WebAssembly as unknown as Jspi;

export function canSuspend(): boolean {
  return 'Suspending' in WebAssembly;
}

/** Runs to the end. Throws InputNeeded if open input runs out. */
export function runModule(module: WebAssembly.Module, streams: Streams): Outcome {
  const restoreTraces = lengthenStackTraces();
  let program: ProgramExports | undefined;
  try {
    program = instantiate(module, streams);
    program.main();
    return { kind: 'finished' };
  } catch (thrown) {
    return outcomeOf(thrown, module, program?.waiting_calls?.value);
  } finally {
    restoreTraces();
    streams.output.flush();
  }
}

/** Runs to the end, asking whenever open input runs out. */
export function runInteractively(
  module: WebAssembly.Module,
  conversation: Conversation,
): Promise<Outcome> {
  const suspend = conversation.waiting !== 'replay' && canSuspend();
  return suspend ? runSuspending(module, conversation) : runReplaying(module, conversation);
}

async function runReplaying(
  module: WebAssembly.Module,
  { input, output, ask }: Conversation,
): Promise<Outcome> {
  for (;;) {
    try {
      return runModule(module, { input, output });
    } catch (thrown) {
      if (!(thrown instanceof InputNeeded)) throw thrown;
    }
    input.append(await ask());
    input.position = 0;
    output.restart(output.position);
  }
}

async function runSuspending(
  module: WebAssembly.Module,
  { input, output, ask }: Conversation,
): Promise<Outcome> {
  function readOrWait(read: () => unknown): unknown {
    try {
      return read();
    } catch (thrown) {
      if (!(thrown instanceof InputNeeded)) throw thrown;
      output.flush();
      return ask().then((answer) => {
        input.append(answer);
        return readOrWait(read);
      });
    }
  }
  const suspending = (read: ImportFunction): ImportFunction =>
    new jspi.Suspending((...place) => readOrWait(() => read(...place)));

  const restoreTraces = lengthenStackTraces();
  let program: ProgramExports | undefined;
  try {
    program = instantiate(module, { input, output }, suspending);
    await jspi.promising(program.main)();
    return { kind: 'finished' };
  } catch (thrown) {
    return outcomeOf(thrown, module, program?.waiting_calls?.value);
  } finally {
    restoreTraces();
    output.flush();
  }
}

function instantiate(
  module: WebAssembly.Module,
  streams: Streams,
  wrapRead = (read: ImportFunction): ImportFunction => read,
): ProgramExports {
  const glassbox = createImports({ ...streams, memory: () => program.memory });
  for (const [name, member] of Object.entries(glassbox)) {
    if (name.startsWith('read_')) glassbox[name] = wrapRead(member);
  }
  const program = new WebAssembly.Instance(module, { glassbox })
    .exports as unknown as ProgramExports;
  return program;
}

/** V8 keeps 10 frames, and those of an import could hide the routine whose recursion ran away. */
function lengthenStackTraces(): () => void {
  const settings = Error as { stackTraceLimit?: number | undefined };
  const before = settings.stackTraceLimit;
  settings.stackTraceLimit = 200;
  return () => {
    settings.stackTraceLimit = before;
  };
}
