// Judges the versions of the tools that are on PATH.

import { fail, outputOf } from './shell.mjs';

/**
 * @param {string} version Such as "3.25.1".
 * @param {string} wanted It may have fewer parts: "3.25" stands for every 3.25.x.
 * @returns {number} Negative, zero or positive as `version` is older, the same or newer.
 */
export function compareVersions(version, wanted) {
  const parts = version.split('.').map(Number);
  const differences = wanted.split('.').map((part, index) => (parts[index] ?? 0) - Number(part));
  return differences.find((difference) => difference !== 0) ?? 0;
}

/**
 * Ends the script if a tool is too old, and names each one whose version has not been tried.
 * @param {import('./requirements.mjs').Requirement[]} needed
 */
export function checkVersions(needed) {
  const tooOld = [];
  for (const { what, command, tried, oldest = '0' } of needed) {
    if (!command || !tried) continue;
    const version = /\d+(\.\d+)+/.exec(outputOf([command, '--version']))?.[0];
    if (!version) {
      console.error(
        `warning: \`${command} --version\` gives no version; ${what} ${tried} is known to work`,
      );
    } else if (compareVersions(version, oldest) < 0) {
      tooOld.push(`Glassbox needs ${what} ${oldest} or later, and this is ${what} ${version}`);
    } else if (compareVersions(version, tried) !== 0) {
      console.error(`warning: ${what} ${version} has not been tried; ${tried} is known to work`);
    }
  }
  if (tooOld.length > 0) fail(tooOld.join('\nerror: '));
}
