import type { Outcome } from './failure.ts';
import { InputReader } from './input.ts';
import { OutputBuffer } from './output.ts';
import { Pacer } from './pacer.ts';
import {
  type FromRunWorker,
  type InputAnswer,
  listen,
  type Port,
  type StartMessage,
  type ToRunWorker,
} from './remote-protocol.ts';
import { runInteractively, runModule } from './run.ts';

/** The whole job of the worker that `startRun` spawns: call it with the worker's global scope. */
export function answerRuns(scope: Port): void {
  const post = (message: FromRunWorker): void => scope.postMessage(message);
  let receiveAnswer: ((answer: InputAnswer) => void) | undefined;

  async function ask(module: WebAssembly.Module): Promise<InputAnswer> {
    const answer = await new Promise<InputAnswer>((resolve) => {
      receiveAnswer = resolve;
      post({ type: 'ask' });
    });
    post({ type: 'running', module });
    return answer;
  }

  async function run(start: StartMessage): Promise<Outcome> {
    // This thread has nothing else to do, and `WebAssembly.compile` would wait for others.
    const module =
      start.module instanceof WebAssembly.Module
        ? start.module
        : new WebAssembly.Module(start.module as Uint8Array<ArrayBuffer>);

    const input = new InputReader(start.input, { open: start.interactive });
    for (const answer of start.answers) input.append(answer);

    const pacer = new Pacer();
    const output = new OutputBuffer({
      limit: start.outputLimit,
      isDue: () => pacer.isDue(),
      deliver: (bytes, offset) =>
        post({ type: 'output', bytes: bytes.slice(), offset, holding: pacer.holding }),
    });
    output.restart(start.shown);

    post({ type: 'running', module });
    if (!start.interactive) return runModule(module, { input, output });
    return runInteractively(module, {
      input,
      output,
      ask: () => ask(module),
      waiting: start.waiting,
    });
  }

  listen<ToRunWorker>(scope, (message) => {
    if (message.type === 'input') return receiveAnswer?.(message.answer);
    run(message).then(
      (outcome) => post({ type: 'end', outcome }),
      (thrown) => post({ type: 'crash', message: String(thrown) }),
    );
  });
}
