/** The thread on which a ThreadRunner runs programs. It blocks whenever it needs the runner. */

import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from 'node:worker_threads';
import { InputReader } from '../run/input.ts';
import { OutputBuffer } from '../run/output.ts';
import { runModule } from '../run/run.ts';
import { type Channel, IS_WAITING, type Job, OUTPUT_SIZE, type ThreadMessage } from './channel.ts';

const port = parentPort as MessagePort;
const { output: storage, state } = workerData as Channel;

function post(message: ThreadMessage): void {
  port.postMessage(message);
}

function request(message: 'flush' | 'read'): void {
  Atomics.store(state, IS_WAITING, 1);
  post(message);
  while (Atomics.load(state, IS_WAITING) === 1) Atomics.wait(state, IS_WAITING, 1);
}

function read(): Uint8Array | null {
  request('read');
  return receiveMessageOnPort(port)?.message ?? null;
}

port.on('message', (job: Job) => {
  const module = new WebAssembly.Module(job.module as Uint8Array<ArrayBuffer>);
  const input = new InputReader(job.input, job.isStreaming ? { source: read } : {});
  const output = new OutputBuffer({
    storage,
    limit: job.outputLimit,
    isDue(size) {
      Atomics.store(state, OUTPUT_SIZE, size);
      return false;
    },
    deliver(bytes) {
      Atomics.store(state, OUTPUT_SIZE, bytes.length);
      // A smaller batch is the last, which the runner collects when it hears of the end.
      if (bytes.length === storage.length) request('flush');
    },
  });
  post('started');
  post(runModule(module, { input, output }));
});
