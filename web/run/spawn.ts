/** A worker takes longer to start than most programs take to run, so some are started ahead. */
import type { RunWorker } from '../../wasm_runtime/run/remote.ts';

/** One to run a program, and one to start it again if it proves long. */
const SPARE_WORKERS = 2;
/** The page has more pressing work just after it loads, and just after a run starts. */
const REFILL_DELAY_MS = 1000;
/** A browser can end an idle worker without telling the page. */
const PATIENCE_MS = 2000;

const spares = new Set<Worker>();
let refillTimer: ReturnType<typeof setTimeout> | undefined;

function startWorker(): Worker {
  return new Worker(new URL('./run.worker.ts', import.meta.url), { type: 'module' });
}

export function prepareRunWorkers(): void {
  clearTimeout(refillTimer);
  refillTimer = setTimeout(() => {
    while (spares.size < SPARE_WORKERS) {
      const worker = startWorker();
      worker.addEventListener('error', () => spares.delete(worker));
      spares.add(worker);
    }
  }, REFILL_DELAY_MS);
}

/** Stands for the spare or, if that stays silent, for a new worker that is told the same things. */
function replacedIfSilent(spare: Worker): RunWorker {
  let worker = spare;
  const calls: (() => void)[] = [];
  const record = (call: () => void): void => {
    calls.push(call);
    call();
  };
  const timer = setTimeout(() => {
    for (const suspect of [spare, ...spares]) suspect.terminate();
    spares.clear();
    worker = startWorker();
    for (const call of calls) call();
  }, PATIENCE_MS);
  spare.addEventListener('message', () => clearTimeout(timer), { once: true });
  return {
    postMessage: (message) => record(() => worker.postMessage(message)),
    addEventListener: (type, listener) => record(() => worker.addEventListener(type, listener)),
    terminate() {
      clearTimeout(timer);
      worker.terminate();
    },
  };
}

export function spawnRunWorker(): RunWorker {
  prepareRunWorkers();
  const [spare] = spares;
  if (!spare) return startWorker();
  spares.delete(spare);
  return replacedIfSilent(spare);
}
