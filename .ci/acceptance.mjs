// Checks the built command against a folder of acceptance cases from outside the repository.

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, succeeds } from '../scripts/shell.mjs';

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

/**
 * @param {string} cases Holds strict/, departures/ and editions/.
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
    ...Object.fromEntries(
      readdirSync(editions).map((id) => [
        `Cases of ${id} at both levels`,
        () =>
          ['-O0', '-O2'].every((level) =>
            succeeds([...test, '--lang', id, '--strict', level, join(editions, id)]),
          ),
      ]),
    ),
  };
}
