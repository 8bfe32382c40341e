// Skips a build step when neither its inputs nor its outputs have changed since it last ran.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.mjs';

/**
 * The files at or under `paths`, sorted. All paths are relative to the project's folder.
 * @param {string[]} paths
 * @returns {string[]}
 */
export function filesUnder(paths) {
  return paths.flatMap((path) => {
    const status = statSync(join(root, path), { throwIfNoEntry: false });
    if (!status?.isDirectory()) return status ? [path] : [];
    const names = readdirSync(join(root, path)).sort();
    return filesUnder(names.map((name) => `${path}/${name}`));
  });
}

/**
 * @param {string[]} paths
 * @returns {string}
 */
function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of filesUnder(paths)) {
    hash.update(`${file}\0`).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

/**
 * @param {{name: string, inputs: string[], outputs: string[]}} step
 * @param {() => Promise<void>} build
 */
export async function unlessFresh({ name, inputs, outputs }, build) {
  const stamp = join(root, 'build/stamps', name);
  // Taken before the build, so that an edit made while it runs is seen next time.
  const before = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === before + fingerprint(outputs)) return;
  await build();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, before + fingerprint(outputs));
}
