/** Lists the programs under tests/programs. docs/testing.md describes their files. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const programsFolder = join(repository, 'tests/programs');

const EXPECTATION_EXTENSIONS = ['.in', '.out', '.trap'];
const ANNOTATION = /\b(run-time error|error|warning|departure): ([a-z]+(?:-[a-z]+)*)/g;

/** A comment such as `error: undeclared-name`, which expects that of its own line. */
export interface Annotation {
  line: number;
  kind: 'error' | 'warning' | 'departure' | 'run-time error';
  code: string;
}

export interface TestProgram {
  /** "crux/loop/break-leaves-innermost" */
  name: string;
  path: string;
  /** The path without its extension, to which `.in`, `.out` and `.trap` are added. */
  stem: string;
  language: string;
  /** As it is on disk, with any byte-order mark and whatever line ends. */
  source: string;
  annotations: Annotation[];
  /** Whether it compiles when departures are allowed. */
  valid: boolean;
  input: Uint8Array;
  /** What a valid program prints. */
  output: Uint8Array | undefined;
  /** The line of the run-time error that ends it. */
  trapLine: number | undefined;
}

export function readIfPresent(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}

/** Every test program, sorted by name. */
export function listPrograms(): TestProgram[] {
  return readdirSync(programsFolder, { recursive: true, encoding: 'utf8' })
    .filter((file) => extname(file) !== '' && !EXPECTATION_EXTENSIONS.includes(extname(file)))
    .filter((file) => !basename(file).startsWith('.'))
    .sort()
    .map(readProgram);
}

function readProgram(file: string): TestProgram {
  const name = file.slice(0, -extname(file).length).replaceAll(sep, '/');
  const path = join(programsFolder, file);
  const stem = join(programsFolder, name);
  const source = readFileSync(path, 'utf8');
  const annotations = annotationsOf(source);
  const trap = readIfPresent(`${stem}.trap`);
  return {
    name,
    path,
    stem,
    language: name.split('/')[0],
    source,
    annotations,
    valid: annotations.every(({ kind }) => kind !== 'error'),
    input: readIfPresent(`${stem}.in`) ?? new Uint8Array(),
    output: readIfPresent(`${stem}.out`),
    trapLine: trap && Number(trap.toString()),
  };
}

function annotationsOf(source: string): Annotation[] {
  return source.split(/\r\n|\r|\n/).flatMap((text, index) =>
    [...text.matchAll(ANNOTATION)].map(([, kind, code]) => ({
      line: index + 1,
      kind: kind as Annotation['kind'],
      code,
    })),
  );
}
