// Runs clang-format and clang-tidy on our C++.
//
//   lint-cpp.mjs [PATH…]     files or folders; core and tests by default

import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { filesUnder } from './freshness.mjs';
import { root, run, runChecks, succeeds } from './shell.mjs';

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['core', 'tests'];
const files = filesUnder(paths).filter((file) => /\.(cpp|h)$/.test(file));

/**
 * @param {string[]} args
 * @returns {Promise<string>} What clang-tidy found; empty if nothing.
 */
function tidy(args) {
  return new Promise((resolve) => {
    const options = { cwd: root, maxBuffer: Infinity };
    execFile('clang-tidy', ['--quiet', '-p', 'build/native', ...args], options, (error, findings) =>
      resolve(error ? findings || error.message : ''),
    );
  });
}

/**
 * Most of clang-tidy's time goes on the standard headers, so it reads a folder's files as one.
 * Only if their private names clash must it read them one by one.
 * @param {string[]} sources
 * @returns {Promise<string>}
 */
async function tidyTogether(sources) {
  const [first, ...rest] = sources;
  const includes = rest.map((file) => `--extra-arg=-include${join(root, file)}`);
  // These two would only complain of the files being read together.
  const checks = '--checks=-bugprone-suspicious-include,-readability-redundant-declaration';
  const together = await tidy([checks, ...includes, first]);
  if (!together.includes('[clang-diagnostic-error]')) return together;
  let findings = '';
  for (const file of sources) findings += await tidy([file]);
  return findings;
}

/** @returns {Promise<boolean>} */
async function tidyAll() {
  // The entry points include Emscripten's header, so only its compiler can read them.
  const sources = files.filter((file) => /(?<!\/emscripten)\.cpp$/.test(file));
  const folders = [...new Set(sources.map(dirname))];
  let clean = true;
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    for (let folder = folders.pop(); folder; folder = folders.pop()) {
      const findings = await tidyTogether(sources.filter((file) => dirname(file) === folder));
      console.error(findings || `${folder}: clean`);
      if (findings) clean = false;
    }
  });
  await Promise.all(lanes);
  return clean;
}

// clang-tidy needs the native build's flags and generated headers.
run([process.execPath, 'scripts/build.mjs', 'native', 'core']);
await runChecks({
  'clang-format': () => succeeds(['clang-format', '--dry-run', '--Werror', ...files]),
  'clang-tidy': tidyAll,
});
