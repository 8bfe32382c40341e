/** The process in which a Runner runs programs. It has no streams: all goes through messages. */

import type { FromProcess, Request, RunMessage, ToProcess } from './process-protocol.ts';
import { ThreadRunner } from './thread-runner.ts';

const runner = new ThreadRunner();
const waiting = new Map<number, (bytes: Uint8Array | null) => void>();
let requests = 0;

function post(message: FromProcess): void {
  process.send?.(message);
}

function request(message: Request): Promise<Uint8Array | null> {
  const id = requests++;
  post({ ...message, id });
  return new Promise((resolve) => waiting.set(id, resolve));
}

async function run({ module, isStreaming, ...settings }: RunMessage): Promise<void> {
  const outcome = await runner.run(module, {
    ...settings,
    ...(isStreaming && { readInput: () => request({ type: 'read' }) }),
    onOutput: (bytes) => request({ type: 'output', bytes }),
  });
  post({ type: 'end', outcome });
}

process.on('message', (message: ToProcess) => {
  if (message.type === 'run') {
    run(message).catch((error: Error) => post({ type: 'crash', message: error.message }));
  } else {
    waiting.get(message.id)?.(message.bytes);
    waiting.delete(message.id);
  }
});

// However the parent ends, no program outlives it. `process.exit` would wait for V8's compiler.
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
// A terminal signals the parent too, and what follows is for the parent to decide.
for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});

post({ type: 'ready' });
