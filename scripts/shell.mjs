// What the scripts share: the project's folder, running commands, and reporting.
// The scripts are plain JavaScript because set-up runs before any package is installed.

import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * Progress goes to stderr, which leaves stdout to callers such as `npm pack --json`.
 * @param {string} message
 */
export function announce(message) {
  console.error(`==> ${message}`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/**
 * Runs a command in the project's folder, in view of the user, and ends the script if it fails.
 * @param {string[]} words
 */
export function run([command = '', ...args]) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['inherit', 2, 2] });
  if (error) fail(`cannot run ${command} (${error.message}); \`npm run build\` installs the tools`);
  if (status !== 0) fail(`this command failed: ${[command, ...args].join(' ')}`);
}

/**
 * What a command prints, even if it fails; nothing if it cannot be started.
 * @param {string[]} words
 * @returns {string}
 */
export function outputOf([command = '', ...args]) {
  return spawnSync(command, args, { cwd: root, encoding: 'utf8' }).stdout ?? '';
}

/**
 * @param {string} command
 * @returns {boolean}
 */
export function isOnPath(command) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, command), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
