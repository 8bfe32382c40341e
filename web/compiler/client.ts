/** The page's way to the compiler and the workbench, which run in workers. */
import { effect, signal } from '@preact/signals';
import { needsBackEnd } from '../../wasm_runtime/compiler/back-end-queries.ts';
import type {
  Language,
  OptimisationLevel,
  Program,
  Tokens,
} from '../../wasm_runtime/compiler/results.ts';
import { findLanguage, languages, program, type Revision } from '../state/document.ts';
import { kindOf } from '../state/kinds.ts';
import { Lane, Superseded } from './lane.ts';
import { frontEnd, wholeCompiler } from './modules.ts';
import { type AllQueries, type Facts, keyOf } from './protocol.ts';
import { answerInSameFrame, noteCost } from './same-frame.ts';
import { workbenchLaneFor, workbenchLanes } from './workbench.ts';

export type QueryName = keyof AllQueries;
export type RequestOf<Name extends QueryName> = Parameters<AllQueries[Name]>[0];

/** A value together with what it was computed from. */
export interface Answer<Name extends QueryName> {
  value: ReturnType<AllQueries[Name]>;
  request: RequestOf<Name>;
  source: string;
  language: Language;
  revision: number;
}

/** Why the compiler could not answer about the current revision, if it could not. */
export const compilerFailure = signal<string | undefined>(undefined);

function spawn(): Worker {
  return new Worker(new URL('./compiler.worker.ts', import.meta.url), { type: 'module' });
}

// The first answers without waiting for the back end's download. The optimiser can take seconds,
// so it has a worker of its own too, and never delays a keystroke.
const quickLane = new Lane(frontEnd, spawn);
const codeLane = new Lane(wholeCompiler, spawn);
const optimiserLane = new Lane(wholeCompiler, spawn);
const lanes = [quickLane, codeLane, optimiserLane, ...workbenchLanes];

function laneFor(name: QueryName, request: unknown, language: string): Lane {
  // The automata of the scanners are in the workbench, to keep them out of the first download.
  if (kindOf(language) !== 'program' || name.startsWith('scanner'))
    return workbenchLaneFor(name, request);
  if (!needsBackEnd(name)) return quickLane;
  const optimises =
    name === 'optimiser' ||
    name === 'optimiserStage' ||
    (request as { level?: number } | undefined)?.level === 2;
  return optimises ? optimiserLane : codeLane;
}

const facts = new Map<keyof Facts, Promise<unknown>>();

/** Asks once; a failure is forgotten, so that the next call tries again. */
export function fact<Name extends keyof Facts>(name: Name): Promise<ReturnType<Facts[Name]>> {
  if (!facts.has(name)) {
    const answer = quickLane.ask(name);
    answer.catch(() => facts.delete(name));
    facts.set(name, answer);
  }
  return facts.get(name) as Promise<ReturnType<Facts[Name]>>;
}

/** The id of the language that fits a file best, if any fits. */
export function detectLanguage(source: string, extension: string): Promise<string | undefined> {
  return quickLane.ask('detect', { source, extension }) as Promise<string | undefined>;
}

export async function loadLanguages(): Promise<Language[]> {
  languages.value = await fact('languages');
  return languages.value;
}

/**
 * WebKit cannot end a worker in the midst of WebAssembly, so there a program must call an import now
 * and then, or Stop would leave it spinning. No other engine gives an error a `line`.
 */
const IS_WEBKIT = 'line' in new Error();

/** A module at one level. It is built whatever is typed meanwhile; null if the program has errors. */
export function askForModule(
  { language, source, strict }: Program,
  level: OptimisationLevel,
  ownStack = false,
): Promise<Uint8Array | null> {
  const request = { level, interruptible: IS_WEBKIT, ownStack };
  const lane = laneFor('module', request, language);
  const answer = lane.ask('module', request, { language, source, strict });
  return answer as Promise<Uint8Array | null>;
}

/** The tokens of some text other than the open program. */
export function askForTokens(language: string, source: string): Promise<Tokens> {
  return quickLane.ask('tokens', undefined, { language, source, strict: false }) as Promise<Tokens>;
}

/** A language's grammar, as text for the workbench. */
export function askForGrammar(language: string): Promise<string> {
  const blank = { language, source: '', strict: false };
  return quickLane.ask('grammarText', undefined, blank) as Promise<string>;
}

/** The answers about the current revision, so that panels that ask the same thing share one. */
const answers = new Map<string, Promise<unknown>>();
const REMEMBERED_ANSWERS = 64;

effect(() => {
  for (const lane of lanes) lane.keepOnly(program.value);
  answers.clear();
  compilerFailure.value = undefined;
});

async function answerTo(name: QueryName, request: unknown, about: Revision): Promise<unknown> {
  const lane = laneFor(name, request, about.language);
  if (lane !== quickLane && lane !== codeLane) return lane.ask(name, request, about);
  const question = { name, request };
  const atOnce = answerInSameFrame(question, about);
  if (atOnce) return atOnce.value;
  const { value, ms } = await lane.replyTo(name, request, about);
  if (ms !== undefined) noteCost(question, about, value, ms);
  return value;
}

function remembered(name: QueryName, request: unknown, about: Revision): Promise<unknown> {
  const key = keyOf({ name, request });
  const answer = answers.get(key) ?? answerTo(name, request, about);
  if (answers.size >= REMEMBERED_ANSWERS) answers.clear();
  answers.set(key, answer);
  return answer;
}

/**
 * Asks about the program as it is now. Gives undefined if the program changes before the answer
 * comes, or if the compiler fails. Answers are shared, so they must not be changed or transferred.
 */
export async function ask<Name extends QueryName>(
  name: Name,
  request?: RequestOf<Name>,
): Promise<Answer<Name> | undefined> {
  const about = program.peek();
  const isCurrent = (): boolean => about === program.peek();
  try {
    // Waiting either way keeps what is read below out of the caller's effect.
    await (kindOf(about.language) === 'program' && loadLanguages());
    const language = findLanguage(about.language);
    if (!language || !isCurrent()) return undefined;
    const value = (await remembered(name, request, about)) as Answer<Name>['value'];
    if (!isCurrent()) return undefined;
    return { value, request, source: about.source, language, revision: about.revision };
  } catch (error) {
    if (isCurrent() && !(error instanceof Superseded)) {
      answers.clear();
      compilerFailure.value = (error as Error).message;
    }
    return undefined;
  }
}
