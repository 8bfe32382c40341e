// Checks `glassbox grammar --json` against grammars with published results.

import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * @param {any} expected Some of the members, with lists in any order.
 * @param {any} actual
 * @param {string} path
 * @returns {string[]} The members that differ.
 */
function differences(expected, actual, path) {
  if (typeof expected === 'object' && !Array.isArray(expected)) {
    return Object.keys(expected).flatMap((name) =>
      differences(expected[name], actual?.[name], `${path}.${name}`),
    );
  }
  const [wanted, found] = [expected, actual].map((value) =>
    JSON.stringify(Array.isArray(value) ? value.toSorted() : value),
  );
  return wanted === found ? [] : [`${path} is ${found}, not ${wanted}`];
}

/**
 * @param {string} glassbox The built command.
 * @param {string} folder Holds each NAME.grammar with its NAME.json.
 * @returns {boolean}
 */
export function grammarsMatch(glassbox, folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith('.grammar'));
  const failed = files.filter((file) => {
    const expected = readFileSync(join(folder, file.replace(/grammar$/, 'json')), 'utf8');
    const { status, stdout } = spawnSync(process.execPath, [glassbox, 'grammar', file, '--json'], {
      cwd: folder,
      encoding: 'utf8',
    });
    const faults =
      status === 0
        ? differences(JSON.parse(expected), JSON.parse(stdout), '')
        : [`exit status ${status}`];
    for (const fault of faults) console.error(`${file}: ${fault}`);
    return faults.length > 0;
  });
  console.error(`${files.length - failed.length} of ${files.length} match`);
  return files.length > 0 && failed.length === 0;
}
