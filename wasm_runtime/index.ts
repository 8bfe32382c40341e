/** The package's API, for autograders. docs/api.md is the reference. */

import { AUTO, BadRequestError, type Compiler } from './compiler/compiler.ts';
import type { Diagnostic, Language, OptimisationLevel, StageInfo } from './compiler/results.ts';
import { decodeText } from './files/decode.ts';
import type { Case as GeneratedCase } from './generate/case.ts';
import { loadNodeCompiler } from './node/compiler.ts';
import { withRunner } from './node/pool.ts';
import { loadProgram, NotAProgramError } from './node/program-module.ts';
import type { RunTimeError } from './run/run-time-error.ts';

export type { Diagnostic, GeneratedCase, OptimisationLevel, RunTimeError, StageInfo };

export interface LanguageInfo {
  id: string;
  name: string;
  /** In lower case, with its dot. */
  extension: string;
  /** For an edition, the id of its family's language: the one that the extension chooses. */
  family?: string;
}

export interface CompileOptions {
  /** An `id` from `languages()`, or `auto` to let the text decide. */
  language: string;
  /** Whether departures from the course's rules are errors. False by default. */
  strict?: boolean;
  /** 2 by default. */
  level?: OptimisationLevel;
}

export type CompileResult = (
  | { ok: true; diagnostics: Diagnostic[]; module: Uint8Array }
  | { ok: false; diagnostics: Diagnostic[] }
) & {
  /** With `auto`, the id that was chosen. Absent if nothing fits. */
  language?: string;
};

export interface RunOptions {
  /** The program's whole input. Empty by default. */
  input?: Uint8Array | string;
  /** Wall-clock time; 10,000 by default. May be Infinity. */
  timeLimitMs?: number;
  /** 16 MiB by default. */
  outputLimitBytes?: number;
}

export interface RunResult {
  status: 'finished' | 'run-time-error' | 'time-limit' | 'output-limit';
  /** All that was written, however the run ended, read as UTF-8. */
  output: string;
  outputBytes: Uint8Array;
  /** Present when `status` is `run-time-error`. */
  error?: RunTimeError;
}

let loading: Promise<Compiler> | undefined;

async function withCompiler<Result>(use: (compiler: Compiler) => Result): Promise<Result> {
  loading ??= loadNodeCompiler();
  const awaited = loading;
  const compiler = await awaited.catch((thrown: unknown) => {
    // A failure to load, as for want of memory, may not last.
    if (loading === awaited) loading = undefined;
    throw thrown;
  });
  // An overlapping call broke this compiler while we waited for it.
  if (loading !== awaited) return withCompiler(use);
  try {
    return use(compiler);
  } catch (thrown) {
    // A compiler that stopped half-way is in no state to judge the next program.
    if (!(thrown instanceof BadRequestError)) loading = undefined;
    throw thrown;
  }
}

export function languages(): Promise<LanguageInfo[]> {
  return withCompiler((compiler) =>
    compiler.languages().map(({ id, name, extension, family }) => ({
      id,
      name,
      extension,
      ...(family !== id && { family }),
    })),
  );
}

/** A program with errors is a result, not an exception. Bytes are decoded as a saved file is. */
export async function compile(
  source: string | Uint8Array,
  options: CompileOptions,
): Promise<CompileResult> {
  const { language, strict = false, level = 2 } = { ...options };
  if (typeof language !== 'string') throw new TypeError('`options.language` must name a language');
  if (level !== 0 && level !== 2) throw new RangeError('`level` must be 0 or 2');
  const text = typeof source === 'string' ? source : decodeSource(source);
  return withCompiler((compiler) => {
    const chosen = language === AUTO ? compiler.detect(text) : language;
    if (chosen === undefined) return { ok: false, diagnostics: [nothingFits()] };
    compiler.open({ language: chosen, source: text, strict });
    const { diagnostics } = compiler.ask('verdict');
    const found = { diagnostics, ...(language === AUTO && { language: chosen }) };
    const module = compiler.ask('module', { level });
    return module ? { ok: true, ...found, module } : { ok: false, ...found };
  });
}

function nothingFits(): Diagnostic {
  return {
    severity: 'error',
    code: 'unsupported-language',
    message: 'cannot tell the language: none fits this text',
    location: { start: 0, end: 0, line: 1, column: 1 },
    notes: [{ message: 'name a language, to see what it makes of the text' }],
  };
}

function decodeSource(bytes: Uint8Array): string {
  if (!(bytes instanceof Uint8Array)) throw new TypeError('the source must be a string or bytes');
  try {
    return decodeText(bytes);
  } catch (cause) {
    throw new TypeError(`the source ${(cause as Error).message}`, { cause });
  }
}

export interface StageOptions extends Omit<CompileOptions, 'level'> {
  /** A `name` from `stages(language)`. */
  stage: string;
}

export interface StageResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Absent if the errors stop a compiler before this stage. */
  text?: string;
}

/** What the language's course asks a student's compiler to print. */
export function stages(language: string): Promise<StageInfo[]> {
  return withCompiler((compiler) => languageNamed(compiler, language).stages);
}

export async function stage(
  source: string | Uint8Array,
  options: StageOptions,
): Promise<StageResult> {
  const { language, stage: name, strict = false } = { ...options };
  const text = typeof source === 'string' ? source : decodeSource(source);
  return withCompiler((compiler) => {
    const chosen = language === AUTO ? compiler.detect(text) : languageNamed(compiler, language).id;
    if (chosen === undefined) return { ok: false, diagnostics: [nothingFits()] };
    compiler.open({ language: chosen, source: text, strict });
    const printed = compiler.ask('stage', { name });
    const { ok, diagnostics } = compiler.ask('verdict');
    return { ok, diagnostics, ...(printed && { text: printed.text }) };
  });
}

export interface GenerateOptions {
  /** An `id` from `languages()`. */
  language: string;
  /** 1 by default. */
  count?: number;
  /** 1 by default. One seed always gives the same programs. */
  seed?: number;
  /** Whether each has exactly one error. False by default. */
  invalid?: boolean;
}

/** Programs that every right compiler treats alike, small ones first. */
export async function generate(options: GenerateOptions): Promise<GeneratedCase[]> {
  const { language, count = 1, seed = 1, invalid = false } = { ...options };
  if (!Number.isInteger(count) || count < 0) throw new RangeError('`count` must be a whole number');
  if (seed >>> 0 !== seed)
    throw new RangeError('`seed` must be a whole number from 0 to 4294967295');
  const { generateCases } = await import('./generate/cases.ts');
  // It has a compiler of its own, since other calls may overlap with this long one.
  const compiler = await loadNodeCompiler();
  const request = { language: languageNamed(compiler, language).id, count, seed, invalid };
  const cases: GeneratedCase[] = [];
  for await (const made of generateCases(compiler, request)) cases.push(made);
  return cases;
}

function languageNamed(compiler: Compiler, id: string): Language {
  const language = compiler.languages().find((each) => each.id === id);
  if (!language) throw new BadRequestError(`there is no language \`${id}\``);
  return language;
}

/** Runs a compiled module in another process. Calls may overlap; the excess wait their turn. */
export async function run(
  module: Uint8Array,
  { input = '', timeLimitMs = 10_000, outputLimitBytes = 16 << 20 }: RunOptions = {},
): Promise<RunResult> {
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) {
    throw new TypeError('`input` must be a string or bytes');
  }
  if (!(timeLimitMs > 0)) throw new RangeError('`timeLimitMs` must be above 0');
  if (!(outputLimitBytes >= 0)) throw new RangeError('`outputLimitBytes` must be 0 or more');

  const program = loadModule(module);
  const batches: Uint8Array[] = [];
  const outcome = await withRunner((runner) =>
    runner.run(program, {
      input,
      timeLimitMs,
      outputLimit: Math.floor(outputLimitBytes),
      onOutput: (bytes) => batches.push(bytes),
    }),
  );
  const bytes = Buffer.concat(batches);
  const written = { output: bytes.toString(), outputBytes: new Uint8Array(bytes) };
  return outcome.kind === 'failed'
    ? { status: 'run-time-error', ...written, error: outcome.error }
    : { status: outcome.kind, ...written };
}

function loadModule(bytes: Uint8Array): Uint8Array {
  try {
    return loadProgram(bytes);
  } catch (cause) {
    if (!(cause instanceof NotAProgramError)) throw cause;
    throw new TypeError(`the module ${cause.message}`, { cause });
  }
}
