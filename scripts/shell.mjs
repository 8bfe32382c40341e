// What the scripts share: the project's folder, running commands, and reporting.
// The scripts are plain JavaScript because set-up runs before any package is installed.

import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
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
 * Runs a command in view of the user.
 * @param {string[]} words
 * @param {string} cwd
 * @returns {boolean}
 */
export function succeeds([command, ...args], cwd = root) {
  const { status, error } = spawnSync(command, args, { cwd, stdio: ['inherit', 2, 2] });
  if (error) console.error(`cannot run ${command}: ${error.message}`);
  return status === 0;
}

/**
 * Runs a command in view of the user, and ends the script if it fails.
 * @param {string[]} words
 * @param {string} cwd
 */
export function run(words, cwd = root) {
  if (!succeeds(words, cwd)) fail(`this command failed: ${words.join(' ')}`);
}

/**
 * Runs every check, even after one has failed, then lists the results and sets the exit status.
 * @param {Record<string, () => boolean | Promise<boolean>>} checks
 */
export async function runChecks(checks) {
  const results = [];
  for (const [name, check] of Object.entries(checks)) {
    announce(name);
    const start = performance.now();
    const passed = await check();
    const seconds = Math.round((performance.now() - start) / 1000);
    results.push(`${passed ? 'passed' : 'FAILED'}  ${name} (${seconds} s)`);
    if (!passed) process.exitCode = 1;
  }
  console.error(`\n${results.join('\n')}`);
}

/**
 * What a command prints, even if it fails; nothing if it cannot be started.
 * @param {string[]} words
 * @returns {string}
 */
export function outputOf([command, ...args]) {
  return spawnSync(command, args, { cwd: root, encoding: 'utf8' }).stdout ?? '';
}

/**
 * The folders on PATH, in order.
 * @returns {string[]}
 */
export function searchPath() {
  return (process.env.PATH ?? '').split(delimiter).filter((folder) => existsSync(folder));
}

/**
 * @param {string} command
 * @returns {boolean}
 */
export function isOnPath(command) {
  return searchPath().some((folder) =>
    statSync(join(folder, command), { throwIfNoEntry: false })?.isFile(),
  );
}
