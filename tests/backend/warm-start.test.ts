import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startRun } from '../../wasm_runtime/run/remote.ts';

const EMPTY_MODULE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);
const module = new WebAssembly.Module(EMPTY_MODULE);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A run whose workers say only what the test makes them say. */
function scriptedRun(request = {}) {
  const workers = [];
  const printed = [];
  function spawn() {
    const listeners = {};
    const worker = {
      postMessage: vi.fn(),
      terminate: vi.fn(),
      addEventListener: (type, listener) => Object.assign(listeners, { [type]: listener }),
      say: (data) => listeners.message({ data }),
    };
    workers.push(worker);
    return worker;
  }
  const onOutput = (bytes) => printed.push(...bytes);
  return {
    ...startRun(spawn, { module: EMPTY_MODULE, input: '', onOutput, ...request }),
    workers,
    printed,
  };
}

test('a long run starts again, once, on the compiled module and where its output left off', async () => {
  const { workers, printed, outcome } = scriptedRun();
  workers[0].say({ type: 'running', module });
  workers[0].say({ type: 'output', bytes: Uint8Array.of(1, 2), offset: 0 });
  vi.advanceTimersByTime(1000);
  expect(workers[0].terminate).toHaveBeenCalled();
  const [[start]] = workers[1].postMessage.mock.calls;
  expect(start.module).toBe(module);
  expect(start.shown).toBe(2);

  workers[0].say({ type: 'end', outcome: { kind: 'output-limit' } });
  workers[1].say({ type: 'running', module });
  vi.advanceTimersByTime(1000);
  workers[1].say({ type: 'output', bytes: Uint8Array.of(3), offset: 2 });
  workers[1].say({ type: 'end', outcome: { kind: 'finished' } });
  expect(await outcome).toEqual({ kind: 'finished' });
  expect([workers.length, printed]).toEqual([2, [1, 2, 3]]);
});

test('time spent waiting for input does not count, and the answer is not asked for twice', async () => {
  const { workers } = scriptedRun({ ask: async () => '7\n' });
  workers[0].say({ type: 'running', module });
  workers[0].say({ type: 'ask' });
  await vi.advanceTimersByTimeAsync(1000);
  expect(workers).toHaveLength(1);

  workers[0].say({ type: 'running', module });
  vi.advanceTimersByTime(1000);
  expect(workers[1].postMessage.mock.calls[0][0].answers).toEqual(['7\n']);
});
