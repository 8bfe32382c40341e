/** Runs the built command in a scratch folder, as a user would. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** A folder that holds `files` until the test ends, and ways to use the command in it. */
export function folderWith(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'glassbox-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const argumentsOf = (line) => [
    MAIN,
    ...(Array.isArray(line) ? line : (line.match(/[^ ]+/g) ?? [])),
  ];

  return {
    cwd,
    path: (name) => join(cwd, name),

    glassbox(line, input = '') {
      const options = { cwd, input, encoding: 'utf8', maxBuffer: 1 << 28, timeout: 110_000 };
      const { status, stdout, stderr } = spawnSync(process.execPath, argumentsOf(line), options);
      return { status, stdout, stderr };
    },

    /** Leaves it running, with stdin open. */
    start(line) {
      return watch(spawn(process.execPath, argumentsOf(line), { cwd }));
    },
  };
}

export function watch(child) {
  onTestFinished(() => void child.kill());
  const seen = { stdout: '', stderr: '' };
  for (const name of Object.keys(seen)) {
    child[name].on('data', (bytes) => {
      seen[name] += bytes;
    });
  }
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...seen }));

  async function printed(text) {
    let hasEnded = false;
    while (!hasEnded && !seen.stdout.includes(text)) {
      hasEnded = await Promise.race([once(child.stdout, 'data').then(() => false), ended]);
    }
    expect(seen.stdout, seen.stderr).toContain(text);
  }
  return { child, seen, ended, printed };
}
