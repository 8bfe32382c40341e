/** Run and Stop, and what the Output panel shows of the latest run. */

import { batch, computed, effect, signal, untracked } from '@preact/signals';
import { type RemoteOutcome, startRun } from '../../wasm_runtime/run/remote.ts';
import { type Answerer, debugStreams } from '../state/debug-streams.ts';
import { endDebugging } from '../state/debugger.ts';
import { asWholeLines, documentsOpened, input, program, type Revision } from '../state/document.ts';
import { consoleFolded, showPanel } from '../state/panels.ts';
import { buildDeeperModule, buildModule } from './build.ts';
import { spawnRunWorker } from './spawn.ts';
import { append, type Block } from './transcript.ts';

export type Ending = RemoteOutcome | { kind: 'rejected' };

export type RunState =
  | { phase: 'idle' | 'compiling' | 'running' }
  | { phase: 'asking'; answer: Answerer }
  /** `input` is the text of the Input box, `inputBox`, and then what was typed. */
  | { phase: 'ended'; ending: Ending; program: Revision; input: string; inputBox: string };

export const runState = signal<RunState>({ phase: 'idle' });
export const transcript = signal<readonly Block[]>([]);
/** What stands in the prompt. It outlives a change of layout, but not the run that asked. */
export const unsent = signal('');
export const isRunning = computed(() => !['idle', 'ended'].includes(runState.value.phase));

/** Output is gathered for this long, so that a flood redraws the console only now and then. */
const REDRAW_MS = 30;

/** One press of Run. Once it has ended, nothing that it started can touch the console. */
class Attempt {
  readonly #program = program.peek();
  readonly #decoder = new TextDecoder();
  readonly #inputBox = input.peek();
  #input = asWholeLines(this.#inputBox);
  #inputEnded = false;
  #stopWorker: (() => void) | undefined;
  #ended = false;
  #unshown = '';
  #redraw: ReturnType<typeof setTimeout> | undefined;

  async start(): Promise<void> {
    try {
      const module = await buildModule(this.#program);
      if (!this.#ended) this.end(module ? await this.#run(module) : { kind: 'rejected' });
    } catch (error) {
      this.end({ kind: 'crashed', message: (error as Error).message });
    }
  }

  end(ending: Ending): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#stopWorker?.();
    this.#unshown += this.#decoder.decode();
    this.#show();
    runState.value = {
      phase: 'ended',
      ending,
      program: this.#program,
      input: this.#input,
      inputBox: this.#inputBox,
    };
  }

  #run(module: Uint8Array): Promise<RemoteOutcome> {
    runState.value = { phase: 'running' };
    const { outcome, stop } = startRun(spawnRunWorker, {
      module,
      deeperModule: () => buildDeeperModule(this.#program),
      input: this.#input,
      onOutput: (bytes) => this.#gather(bytes),
      ask: () => this.#ask(),
    });
    this.#stopWorker = stop;
    return outcome;
  }

  #gather(bytes: Uint8Array): void {
    this.#unshown += this.#decoder.decode(bytes, { stream: true });
    this.#redraw ??= setTimeout(() => this.#show(), REDRAW_MS);
  }

  #show(): void {
    clearTimeout(this.#redraw);
    this.#redraw = undefined;
    transcript.value = append(transcript.peek(), this.#unshown, 'printed');
    this.#unshown = '';
  }

  async #ask(): Promise<string | null> {
    if (this.#inputEnded) return null;
    this.#show();
    showPanel('Output');
    const [text, isLast] = await new Promise<Parameters<Answerer>>((resolve) => {
      runState.value = { phase: 'asking', answer: (...answer) => resolve(answer) };
    });
    if (this.#ended) return null;
    this.#input += text;
    this.#inputEnded = isLast;
    transcript.value = append(transcript.peek(), text, 'typed');
    runState.value = { phase: 'running' };
    return text || null;
  }
}

let attempt: Attempt | undefined;

export function stop(): void {
  attempt?.end({ kind: 'stopped' });
}

function reset(phase: 'idle' | 'compiling'): void {
  batch(() => {
    stop();
    transcript.value = [];
    unsent.value = '';
    runState.value = { phase };
  });
}

export function run(): void {
  endDebugging.value?.();
  reset('compiling');
  showPanel('Output');
  attempt = new Attempt();
  void attempt.start();
}

effect(() => {
  if (documentsOpened.value > 0) untracked(() => reset('idle'));
});

// There is one console, so the debugger takes it over, as Run takes it from the debugger.
effect(() => {
  const debugged = debugStreams.value;
  if (!debugged) return;
  untracked(() => {
    reset('idle');
    if (debugged.answer) consoleFolded.value = false;
  });
});
