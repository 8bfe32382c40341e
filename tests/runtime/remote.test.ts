// Node 20 has no JSPI, so these wait by replay; the browser tests wait in both ways.
import { Worker } from 'node:worker_threads';
import { build } from 'vite';
import { expect, test, vi } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { startRun } from '../../wasm_runtime/run/remote.ts';

const compiler = await loadNodeCompiler();

// A thread cannot load TypeScript, so its script is bundled as the page's is.
const lib = { entry: 'wasm_runtime/run/answer-runs.ts', name: 'runtime', formats: ['iife'] };
const [bundle] = await build({ configFile: false, logLevel: 'warn', build: { lib, write: false } });
const SCRIPT = `${bundle.output[0].code}; runtime.answerRuns(require('node:worker_threads').parentPort)`;

/** A thread with the face of a browser's worker. */
function spawn() {
  const thread = new Worker(SCRIPT, { eval: true });
  return {
    postMessage: (message) => thread.postMessage(message),
    addEventListener: (type, listener) =>
      thread.on(type, (data) => listener(type === 'error' ? data : { data })),
    terminate: () => thread.terminate(),
  };
}

function start(source, request = {}) {
  compiler.open({ language: 'source', source, strict: false });
  const batches = [];
  const module = compiler.ask('module', { level: 0 });
  const run = startRun(spawn, {
    module,
    input: '',
    onOutput: (bytes) => batches.push(bytes),
    ...request,
  });
  return { ...run, batches, output: () => Buffer.concat(batches).toString() };
}

test('asks when the given input runs out, after showing the prompt once', async () => {
  const answers = ['2\n', '\n', '3\n', null];
  const shownAtEachQuestion = [];
  const ask = async () => {
    shownAtEachQuestion.push(run.output());
    return answers.shift();
  };
  const run = start('var n integer while true { print "?"\ninput n print n }', {
    input: '1',
    ask,
    waiting: 'replay',
  });
  expect(await run.outcome).toMatchObject({
    kind: 'failed',
    error: { code: 'input-ended', line: 2 },
  });
  expect(shownAtEachQuestion).toEqual(['?1?', '?1?2?', '?1?2?', '?1?2?3?']);
});

test.each([3, 5003])('all %i writes before a silent, endless loop are shown', async (count) => {
  const run = start(`var i integer while i < ${count} { print i i = i + 1 } while true { }`);
  const expected = Array.from({ length: count }, (_, index) => index).join('');
  try {
    const shown = vi.waitUntil(() => run.output() === expected, { timeout: 100_000 });
    expect(await Promise.race([shown, run.outcome])).toBe(true);
  } finally {
    run.stop();
  }
  expect(await run.outcome).toEqual({ kind: 'stopped' });
});

test('a flood is batched, and cut at the limit', async () => {
  const run = start('while true { print "x" }', { outputLimit: 500_000 });
  expect(await run.outcome).toEqual({ kind: 'output-limit' });
  expect(run.output()).toHaveLength(500_000);
  expect(run.batches.length).toBeLessThan(50_000);
});

test('the time limit ends a loop', async () => {
  expect(await start('while true { }', { timeLimitMs: 50 }).outcome).toEqual({
    kind: 'time-limit',
  });
});

test('a module that cannot load is a crash, not a hang', async () => {
  expect((await start('print 1', { module: new Uint8Array(4) }).outcome).kind).toBe('crashed');
});
