// Runs the libFuzzer targets one after another, starting from the test programs.
//
//   fuzz.mjs [SECONDS [LANGUAGE|patterns|grammar…]]

import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, runChecks, succeeds } from './shell.mjs';

const [seconds = '300', ...chosen] = process.argv.slice(2);
const targets = ['tests/fuzz', 'tests/fuzz/workbench']
  .flatMap((folder) => readdirSync(join(root, folder)))
  .flatMap((file) => /^fuzz_(.+)\.cpp$/.exec(file)?.[1] ?? []);
const languages = chosen.length > 0 ? chosen : targets;

/** @param {string} language */
function fuzz(language) {
  const corpus = `build/fuzz/corpus/${language}`;
  mkdirSync(join(root, corpus), { recursive: true });
  return succeeds([
    `build/fuzz/fuzz_${language}`,
    `-max_total_time=${seconds}`,
    '-max_len=1024',
    '-timeout=20',
    `-artifact_prefix=build/fuzz/${language}-`,
    corpus,
    // An edition's id starts with its family's.
    ...['tests/programs', 'public/examples'].flatMap((folder) =>
      readdirSync(join(root, folder))
        .filter((id) => id.split('-')[0] === language)
        .map((id) => `${folder}/${id}`),
    ),
  ]);
}

run([process.execPath, 'scripts/build.mjs', 'fuzz']);
await runChecks(Object.fromEntries(languages.map((language) => [language, () => fuzz(language)])));
