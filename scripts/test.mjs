// Builds everything and runs every test suite.

import { run, runChecks, succeeds } from './shell.mjs';

run([process.execPath, 'scripts/setup.mjs', 'test']);
run([process.execPath, 'scripts/build.mjs']);
run([process.execPath, 'scripts/build.mjs', 'native']);

await runChecks({
  'C++ tests': () => succeeds(['build/native/core_tests', '--gtest_brief=1']),
  'Node tests': () => succeeds(['npm', 'exec', '--', 'vitest', 'run']),
  'Browser tests': () => succeeds(['npm', 'exec', '--', 'playwright', 'test']),
});
