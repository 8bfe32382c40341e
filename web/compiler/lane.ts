import type { Program } from '../../wasm_runtime/compiler/results.ts';
import type { Revision } from '../state/document.ts';
import type { FromCompiler, Modules, Question, Reply, ToCompiler } from './protocol.ts';

interface Job extends Question {
  program: Program | undefined;
  resolve: (reply: Reply) => void;
  reject: (reason: Error) => void;
}

/** How long a worker may go on with a question about an old revision before it is replaced. */
const PATIENCE_MS = 2000;

/** Says that the program has moved on from the question. */
export class Superseded extends Error {}

/**
 * One worker and the questions that wait for it. Questions go out a batch at a time, so
 * however fast the user types, the worker is never more than one revision behind. The worker starts
 * at the first question, and again after it has died.
 */
export class Lane {
  readonly #modules: () => Promise<Modules>;
  readonly #spawn: () => Worker;
  #worker: Worker | undefined;
  #openProgram: Program | undefined;
  #waiting: Job[] = [];
  #sent: Job[] = [];
  #patience: ReturnType<typeof setTimeout> | undefined;

  constructor(modules: () => Promise<Modules>, spawn: () => Worker) {
    this.#modules = modules;
    this.#spawn = spawn;
  }

  async ask(name: Question['name'], request?: unknown, program?: Program): Promise<unknown> {
    return (await this.replyTo(name, request, program)).value;
  }

  replyTo(name: Question['name'], request?: unknown, program?: Program): Promise<Reply> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ name, request, program, resolve, reject });
      this.#sendSoon();
    });
  }

  /** Withdraws the unsent questions about any other revision. Those about a plain Program stay. */
  keepOnly(current: Revision): void {
    const isStale = (job: Job): boolean =>
      job.program !== undefined && 'revision' in job.program && job.program !== current;
    for (const job of this.#waiting.filter(isStale)) job.reject(new Superseded());
    this.#waiting = this.#waiting.filter((job) => !isStale(job));
    if (this.#sent.some(isStale))
      this.#patience ??= setTimeout(() => this.#abandon(isStale), PATIENCE_MS);
  }

  #abandon(isStale: (job: Job) => boolean): void {
    this.#patience = undefined;
    if (this.#sent.length === 0 || !isStale(this.#sent[0])) return;
    for (const job of this.#sent.filter(isStale)) job.reject(new Superseded());
    this.#sent = this.#sent.filter((job) => !isStale(job));
    this.#replaceWorker();
  }

  #sendSoon(): void {
    this.#modules().then(
      (modules) => this.#send(modules),
      (error: Error) => {
        for (const job of this.#waiting.splice(0)) job.reject(error);
      },
    );
  }

  #send(modules: Modules): void {
    if (this.#sent.length > 0 || this.#waiting.length === 0) return;
    if (!this.#worker) this.#start(modules);
    clearTimeout(this.#patience);
    this.#patience = undefined;
    this.#sent = this.#waiting.splice(0);
    for (const { name, request, program } of this.#sent) {
      if (program && program !== this.#openProgram) {
        this.#openProgram = program;
        this.#post({ kind: 'open', program });
      }
      this.#post({ kind: 'ask', name, request });
    }
  }

  #start(modules: Modules): void {
    this.#worker = this.#spawn();
    this.#worker.onmessage = ({ data }: MessageEvent<FromCompiler>) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#fail(event.message || 'its worker could not start');
    };
    this.#post({ kind: 'start', ...modules });
  }

  #post(message: ToCompiler): void {
    this.#worker?.postMessage(message);
  }

  #receive(reply: FromCompiler): void {
    if ('failure' in reply) {
      this.#fail(reply.failure);
      return;
    }
    const job = this.#sent.shift();
    if ('misdirected' in reply) job?.reject(new Superseded());
    else if ('fault' in reply) job?.reject(new Error(reply.fault));
    else job?.resolve(reply);
    this.#sendSoon();
  }

  /** The question in hand fails; those behind it go to the next worker. */
  #fail(reason: string): void {
    this.#sent.shift()?.reject(new Error(reason));
    this.#replaceWorker();
  }

  #replaceWorker(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#openProgram = undefined;
    this.#waiting.unshift(...this.#sent.splice(0));
    this.#sendSoon();
  }
}
