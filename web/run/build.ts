/** The module that Run and Check use. */
import { effect } from '@preact/signals';
import type { Program } from '../../wasm_runtime/compiler/results.ts';
import { askForModule } from '../compiler/client.ts';
import { wholeCompiler } from '../compiler/modules.ts';
import { documentKind, program } from '../state/document.ts';

/** Past this, optimising would take longer than most programs run. */
const OPTIMISED_SOURCE_LENGTH = 50_000;
/** A pause in typing that is long enough to mean reading. */
const QUIET_MS = 1000;
/** Long enough for the first panels, which need only the front end, to fetch their code and draw. */
const FIRST_VIEW_MS = 300;

const builds = new WeakMap<Program, Promise<Uint8Array | null>>();

const isOptimised = ({ source }: Program): boolean => source.length <= OPTIMISED_SOURCE_LENGTH;

function build(wanted: Program): Promise<Uint8Array | null> {
  if (!isOptimised(wanted)) return askForModule(wanted, 0);
  // The optimiser recurses more deeply than we do, and can run out of stack where we do not.
  return askForModule(wanted, 2).catch(() => askForModule(wanted, 0));
}

/** Null if the program has errors. A failure is forgotten, so that the next call tries again. */
export function buildModule(wanted: Program): Promise<Uint8Array | null> {
  const module = builds.get(wanted) ?? build(wanted);
  builds.set(wanted, module);
  module.catch(() => builds.delete(wanted));
  return module;
}

/** The slower build, for a run whose recursion has filled the engine's stack. */
export function buildDeeperModule(wanted: Program): Promise<Uint8Array | null> {
  return askForModule(wanted, 0, true);
}

/**
 * Builds the program whenever typing pauses. A build at the press of Run costs more than its own
 * time: the browser goes on to optimise the compiler, while the program waits its turn for that.
 */
export function buildAhead(): void {
  setTimeout(() => wholeCompiler().catch(() => {}), FIRST_VIEW_MS);
  effect(() => {
    const wanted = program.value;
    if (!wanted.language || documentKind.value !== 'program' || !isOptimised(wanted)) return;
    const timer = setTimeout(() => buildModule(wanted).catch(() => {}), QUIET_MS);
    return () => clearTimeout(timer);
  });
}
