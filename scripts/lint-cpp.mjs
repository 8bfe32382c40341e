// Runs clang-format and clang-tidy on our C++.
//
//   lint-cpp.mjs [PATH…]     files or folders; core and tests by default

import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { filesUnder } from './freshness.mjs';
import { root, run, runChecks, succeeds } from './shell.mjs';

const paths = process.argv.length > 2 ? process.argv.slice(2) : ['core', 'tests'];
const files = filesUnder(paths).filter((file) => /\.(cpp|h)$/.test(file));

/**
 * @param {string} file
 * @returns {Promise<boolean>}
 */
function tidy(file) {
  const args = ['--quiet', '-p', 'build/native', file];
  return new Promise((resolve) => {
    execFile('clang-tidy', args, { cwd: root, maxBuffer: Infinity }, (error, findings) => {
      if (error) console.error(findings || error.message);
      resolve(!error);
    });
  });
}

/** @returns {Promise<boolean>} */
async function tidyAll() {
  // The entry points include Emscripten's header, so only its compiler can read them.
  const queue = files.filter((file) => file.endsWith('.cpp') && !file.endsWith('/emscripten.cpp'));
  let clean = true;
  const lanes = Array.from({ length: availableParallelism() }, async () => {
    for (let file = queue.pop(); file; file = queue.pop()) {
      if (!(await tidy(file))) clean = false;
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
