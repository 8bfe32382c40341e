import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { otherNodes } from '../scripts/other-nodes.mjs';
import { root, runChecks, succeeds } from '../scripts/shell.mjs';
import { acceptanceChecks } from './acceptance.mjs';

const cases = join(root, '../shared/cases');

/** The tests start the command with the Node that runs them. */
const ON_EVERY_NODE = ['tests/cli', 'tests/runtime/api.test.ts'];

const nodeChecks = otherNodes.map(({ version, program }) => [
  `The command and the API on Node ${version}`,
  () => succeeds([program, 'node_modules/vitest/vitest.mjs', 'run', ...ON_EVERY_NODE]),
]);

await runChecks({
  'npm test': () => succeeds(['npm', 'test']),
  ...Object.fromEntries(nodeChecks),
  'The main path in Firefox and WebKit': () =>
    succeeds(['npm', 'exec', '--', 'vitest', 'run', '--config', 'tests/engines/vitest.config.ts']),
  'clang-format and clang-tidy': () => succeeds(['npm', 'run', 'lint:cpp']),
  Biome: () => succeeds(['npm', 'run', 'lint']),
  tsc: () => succeeds(['npm', 'run', 'typecheck']),
  ...(existsSync(cases) ? acceptanceChecks(cases) : {}),
});
