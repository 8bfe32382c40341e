/** Reading and writing the files that are named on the command line. Failures are CommandErrors. */

import { closeSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { AUTO, type Compiler } from '../wasm_runtime/compiler/compiler.ts';
import type { Language, Program } from '../wasm_runtime/compiler/results.ts';
import { decodeText, largestFileFor, NotTextError } from '../wasm_runtime/files/decode.ts';
import { CommandError, reasonOf } from './status.ts';

export interface ProgramOptions {
  lang?: string;
  strict: boolean;
}

/** The limit on files other than programs: built modules, and a case's input and expectations. */
const DATA_FILE_BYTES = 256 << 20;

/** Stops soon after `limit` bytes, so that a huge file or an endless device is refused quickly. */
function readStart(file: string, limit: number): Buffer {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const chunks: Buffer[] = [];
    for (let size = 0, count = -1; size <= limit && count !== 0; size += count) {
      const chunk = Buffer.allocUnsafe(1 << 16);
      count = readSync(descriptor, chunk);
      chunks.push(chunk.subarray(0, count));
    }
    return Buffer.concat(chunks);
  } catch (thrown) {
    throw new CommandError(`cannot read it: ${reasonOf(thrown)}`, file);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function readBytes(file: string): Buffer {
  const bytes = readStart(file, DATA_FILE_BYTES);
  if (bytes.length <= DATA_FILE_BYTES) return bytes;
  throw new CommandError(`this file is over the limit of ${DATA_FILE_BYTES >> 20} MiB`, file);
}

export function readText(file: string): string {
  return decodeFile(file, readBytes(file));
}

function decodeFile(file: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (thrown) {
    throw thrown instanceof NotTextError
      ? new CommandError(`this ${thrown.message}`, file)
      : thrown;
  }
}

export function readProgram(compiler: Compiler, file: string, options: ProgramOptions): Program {
  const limit = largestFileFor(compiler.limits().sourceBytes);
  const bytes = readStart(file, limit);
  // Whatever an oversized file holds, its start is enough for the compiler to refuse it.
  const source = bytes.length > limit ? bytes.toString('latin1') : decodeFile(file, bytes);
  return {
    language: languageOf(compiler, file, source, options),
    source,
    strict: options.strict,
  };
}

let knownLanguages: Language[] | undefined;

/** Listing them takes longer than checking a short program, so it is not done for each file. */
function languagesOf(compiler: Compiler): Language[] {
  knownLanguages ??= compiler.languages();
  return knownLanguages;
}

function languageOf(
  compiler: Compiler,
  file: string,
  source: string,
  { lang }: ProgramOptions,
): string {
  const languages = languagesOf(compiler);
  if (lang !== undefined && !isAuto(lang)) return languageNamed(languages, lang).id;
  const extension = extname(file).toLowerCase();
  const named = lang === undefined ? languageWith(languages, extension)?.id : undefined;
  const language = named ?? compiler.detect(source, extension);
  if (language !== undefined) return language;
  const advice = `give --lang with one of ${listOf(languages)}`;
  throw new CommandError(`cannot tell the language: none fits this file; ${advice}`, file);
}

/** The language that an extension chooses. Its editions come later in the list. */
export function languageWith(languages: Language[], extension: string): Language | undefined {
  return languages.find((each) => each.extension === extension);
}

/** Whether a file that is not named as a program is one. False if it cannot be read as text. */
export function fitsALanguage(compiler: Compiler, file: string): boolean {
  try {
    return compiler.detect(readText(file)) !== undefined;
  } catch (thrown) {
    if (thrown instanceof CommandError) return false;
    throw thrown;
  }
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  } catch (thrown) {
    throw new CommandError(`cannot write there: ${reasonOf(thrown)}`, folder);
  }
}

function isAuto(lang: string): boolean {
  return lang.toLowerCase() === AUTO;
}

/** Refuses a wrong `--lang` once, before any of several files is read. */
export function checkLanguageOption(compiler: Compiler, { lang }: ProgramOptions): void {
  if (lang !== undefined && !isAuto(lang)) languageNamed(languagesOf(compiler), lang);
}

export function languageNamed(languages: Language[], id: string): Language {
  const language = languages.find((each) => each.id === id.toLowerCase());
  if (language) return language;
  throw new CommandError(`there is no language \`${id}\`; choose one of ${listOf(languages)}`);
}

function listOf(languages: Language[]): string {
  return languages
    .map(({ id, family, extension }) => (id === family ? `${id} (${extension})` : id))
    .join(', ');
}
