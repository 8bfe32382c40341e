import type { Call, Engine } from './protocol.ts';

/** The debugger in a worker of its own, so that closing it ends even an endless move. */
export class RemoteEngine {
  private readonly worker = new Worker(new URL('./debug-worker.ts', import.meta.url), {
    type: 'module',
  });
  private readonly waiting: ((result: never) => void)[] = [];

  constructor(onCrash: (reason: string) => void) {
    this.worker.onmessage = ({ data }) => this.waiting.shift()?.(data as never);
    this.worker.onerror = (event) => {
      event.preventDefault();
      onCrash(event.message || 'its worker could not start');
    };
  }

  /** Never settles once the engine is closed, so no late answer can reach the page. */
  call<Method extends keyof Engine>(
    method: Method,
    ...args: Parameters<Engine[Method]>
  ): Promise<ReturnType<Engine[Method]>> {
    this.worker.postMessage({ method, args } satisfies Call);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  close(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }
}
