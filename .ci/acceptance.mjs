// Checks the built command against a folder of acceptance cases from outside the repository.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, succeeds } from '../scripts/shell.mjs';
import { grammarsMatch } from './grammar-cases.mjs';

const glassbox = join(root, 'dist/cli/main.js');
const COMPILE_ERRORS = 1;

/**
 * @param {string} folder
 * @returns {Promise<boolean>} Whether it holds programs, and --strict rejects every one.
 */
async function allRejected(folder) {
  const api = await import(pathToFileURL(join(root, 'dist/cli/index.js')).href);
  /** @type {{extension: string}[]} */
  const languages = await api.languages();
  const programs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) =>
    languages.some(({ extension }) => extension === extname(file).toLowerCase()),
  );
  const missed = programs.filter((file) => {
    const { status } = spawnSync(process.execPath, [glassbox, 'check', '--strict', file], {
      cwd: folder,
    });
    return status !== COMPILE_ERRORS;
  });
  for (const file of missed) console.error(`${file}: not rejected with --strict`);
  console.error(`${programs.length - missed.length} of ${programs.length} rejected`);
  return programs.length > 0 && missed.length === 0;
}

/** Cases whose expected output is not what their own program computes, with the reason. */
const CONTRADICTED = new Map([
  [
    'bits-2022/c6.bits',
    'for the marks 62 70 82 none of its three conditions holds, yet its output has the third',
  ],
]);

/**
 * @param {string} editions
 * @param {string} id
 * @returns {boolean} Whether that edition's cases pass at both levels.
 */
function editionPasses(editions, id) {
  return ['-O0', '-O2'].every((level) => {
    const words = [glassbox, 'test', '--json', '--lang', id, '--strict', level, id];
    const { stdout, stderr } = spawnSync(process.execPath, words, {
      cwd: editions,
      encoding: 'utf8',
    });
    /** @type {{file: string, passed: boolean, reason?: string, details?: string}[]} */
    const results = stdout === '' ? [] : JSON.parse(stdout).cases;
    const failed = results.filter(({ passed }) => !passed);
    const isExcused = (/** @type {(typeof results)[number]} */ { file, reason }) =>
      CONTRADICTED.has(file) && reason === 'the output differs';
    for (const each of failed) {
      const excuse = isExcused(each) ? `excused: ${CONTRADICTED.get(each.file)}` : each.details;
      console.error(`${each.file}: ${each.reason}\n${excuse}`);
    }
    console.error(
      `${stderr}${results.length - failed.length} of ${results.length} pass at ${level}`,
    );
    return results.length > 0 && failed.every(isExcused);
  });
}

/**
 * @param {string} folder Holds NAME.crx, and beside it NAME.STAGE for each exact stage.
 * @returns {Promise<boolean>}
 */
async function stagesMatch(folder) {
  const api = await import(pathToFileURL(join(root, 'dist/cli/index.js')).href);
  const expected = readdirSync(folder).filter((file) => extname(file) !== '.crx');
  let matched = 0;
  for (const file of expected) {
    const source = readFileSync(join(folder, file.replace(/[^.]+$/, 'crx')));
    const { text } = await api.stage(source, { language: 'crux', stage: extname(file).slice(1) });
    if (text === readFileSync(join(folder, file), 'utf8')) matched++;
    else console.error(`${file}: differs`);
  }
  console.error(`${matched} of ${expected.length} match`);
  return matched > 0 && matched === expected.length;
}

/**
 * @param {string} cases Holds strict/, departures/, editions/ and grammars/.
 * @returns {Record<string, () => boolean | Promise<boolean>>}
 */
export function acceptanceChecks(cases) {
  const test = [process.execPath, glassbox, 'test'];
  const strict = join(cases, 'strict');
  const departures = join(cases, 'departures');
  const editions = join(cases, 'editions');
  return {
    'Strict cases at -O0': () => succeeds([...test, '--strict', '-O0', strict]),
    'Strict cases at -O2': () => succeeds([...test, '--strict', '-O2', strict]),
    'Departures at -O0': () => succeeds([...test, '-O0', departures]),
    'Departures at -O2': () => succeeds([...test, '-O2', departures]),
    'Departures rejected with --strict': () => allRejected(departures),
    "Crux's stages": () => stagesMatch(join(cases, 'course-formats/crux')),
    'Grammars with published results': () => grammarsMatch(glassbox, join(cases, 'grammars')),
    ...Object.fromEntries(
      readdirSync(editions).map((id) => [
        `Cases of ${id} at both levels`,
        () => editionPasses(editions, id),
      ]),
    ),
  };
}
