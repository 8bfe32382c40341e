// Installs whatever is missing for a purpose, and says so. It is silent if nothing is missing
// and every tool has a version that has been tried.
//
//   setup.mjs [build | test | ci]

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, isDebian12, unpackNginx } from './debian.mjs';
import { installOtherNodes } from './other-nodes.mjs';
import { requirements } from './requirements.mjs';
import { announce, fail, isOnPath, root, run } from './shell.mjs';
import { checkVersions, compareVersions } from './versions.mjs';

function checkNode() {
  if (compareVersions(process.versions.node, '20.19') < 0) {
    fail(`Glassbox needs Node 20.19 or later, and this is Node ${process.versions.node}`);
  }
}

/** @param {import('./requirements.mjs').Requirement[]} needed */
function checkOtherSystem(needed) {
  const missing = needed.filter(({ command }) => command && !isOnPath(command));
  if (missing.length === 0) return;
  const lines = [
    'tools are installed automatically only on Debian 12. Please install:',
    ...missing.map(
      ({ what, command, tried }) =>
        `  ${what}${tried ? ` ${tried}` : ''} (${command} is not on PATH)`,
    ),
    'These are needed too, if you do not have them:',
    ...needed.filter(({ command }) => !command).map(({ what }) => `  ${what}`),
    '  the source of Binaryen 108, as a tarball or folder named by BINARYEN_SOURCE',
    'See docs/building.md.',
  ];
  fail(lines.join('\n'));
}

/**
 * @param {string} lockFile
 * @returns {Record<string, {version: string, optional?: boolean} | undefined>}
 */
function packagesIn(lockFile) {
  const path = join(root, lockFile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

function installNpmPackages() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const upToDate = Object.entries(packagesIn('package-lock.json')).every(([path, locked]) => {
    const present = installed[path];
    return present ? present.version === locked?.version : path === '' || locked?.optional;
  });
  if (upToDate) return;
  announce('Installing the npm packages in package-lock.json');
  // The flags outrank settings inherited from an outer npm, such as `npm install --global`.
  run([
    'npm',
    'ci',
    '--include=dev',
    '--ignore-scripts',
    '--no-global',
    '--no-dry-run',
    '--prefix',
    root,
  ]);
}

const [purpose = 'build'] = process.argv.slice(2);
const needed = requirements[purpose] ?? fail(`set-up is for build, test or ci, not "${purpose}"`);

checkNode();
if (isDebian12()) {
  install(needed.map(({ debian }) => debian));
  if (purpose !== 'build') unpackNginx();
} else {
  checkOtherSystem(needed);
}
// Even on Debian, another version may come first on PATH.
checkVersions(needed);
installNpmPackages();
if (purpose === 'ci') installOtherNodes();
