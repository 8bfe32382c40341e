// The oldest and the newest Node that Glassbox supports, for testing on more than the machine's own.
// They are not in package.json, where npm would put their `node` first on PATH in every script.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { announce, root, run } from './shell.mjs';

/** Versions of npm's `node` package. */
const VERSIONS = ['20.20.2', '26.10.0'];

/** @param {string} version */
const majorOf = (version) => version.split('.')[0];

/** Those of another major version than the one that runs this script. */
export const otherNodes = VERSIONS.filter(
  (version) => majorOf(version) !== majorOf(process.versions.node),
).map((version) => {
  const folder = join(root, `build/node-${version}`);
  return { version, folder, program: join(folder, 'node_modules/node/bin/node') };
});

export function installOtherNodes() {
  for (const { version, folder, program } of otherNodes) {
    if (existsSync(program)) continue;
    announce(`Installing Node ${version} in build/, for the tests`);
    // The package's install script fetches the binary for this system.
    const settings = ['--no-save', '--no-global', '--ignore-scripts=false', '--prefix', folder];
    run(['npm', 'install', ...settings, `node@${version}`]);
  }
}
