import type { RunWorker } from '../../wasm_runtime/run/remote.ts';

export function spawnRunWorker(): RunWorker {
  return new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
}
