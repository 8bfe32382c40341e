import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root, runChecks, succeeds } from '../scripts/shell.mjs';
import { acceptanceChecks } from './acceptance.mjs';

const cases = join(root, '../shared/cases');

await runChecks({
  'npm test': () => succeeds(['npm', 'test']),
  'clang-format and clang-tidy': () => succeeds(['npm', 'run', 'lint:cpp']),
  Biome: () => succeeds(['npm', 'run', 'lint']),
  tsc: () => succeeds(['npm', 'run', 'typecheck']),
  ...(existsSync(cases) ? acceptanceChecks(cases) : {}),
});
