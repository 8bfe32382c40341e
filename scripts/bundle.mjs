// The two JavaScript products: the command line with the API, and the site.

import { chmodSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesUnder, unlessFresh } from './freshness.mjs';
import { writeNotices } from './notices.mjs';
import { announce, root, run } from './shell.mjs';

const sharedInputs = [
  'wasm_runtime',
  'dist/compiler',
  'scripts',
  'package.json',
  'package-lock.json',
];

/**
 * Commander loads Node's module for child processes, and with it those for streams and sockets,
 * for a feature that we do not use. This puts that off until it is used.
 * @returns {import('vite').Plugin}
 */
function deferChildProcesses() {
  const deferred = `new Proxy({}, { get: (_, name) => process.getBuiltinModule('child_process')[name] })`;
  return {
    name: 'defer-child-processes',
    transform: (code, id) =>
      id.includes('/commander/') ? code.replace("require('node:child_process')", deferred) : null,
  };
}

/** Writes dist/cli, which needs no other package, and the API's types in dist/types. */
export async function buildCli() {
  const inputs = ['cli', ...sharedInputs];
  await unlessFresh({ name: 'cli', inputs, outputs: ['dist/cli', 'dist/types'] }, async () => {
    announce('Bundling the command line');
    const entries = filesUnder(['cli', 'wasm_runtime']).filter((file) =>
      /^cli\/main\.ts$|^wasm_runtime\/index\.ts$|(worker|-process)\.ts$/.test(file),
    );
    const { build } = await import('vite');
    await build({
      root,
      configFile: false,
      publicDir: false,
      logLevel: 'warn',
      ssr: { noExternal: true },
      plugins: [deferChildProcesses()],
      build: {
        ssr: true,
        target: 'node20',
        outDir: 'dist/cli',
        minify: true,
        rolldownOptions: {
          input: Object.fromEntries(
            entries.map((file) => [basename(file, '.ts'), join(root, file)]),
          ),
          // One flat folder, so that any chunk finds a worker or the site by a relative URL.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
        },
      },
    });
    // npm marks the command executable only when it first links it, not after each build.
    chmodSync(join(root, 'dist/cli/main.js'), 0o755);
    run(['node_modules/.bin/tsc', '-p', 'wasm_runtime/tsconfig.types.json']);
    writeNotices('dist/cli', ['cli', 'wasm_runtime']);
  });
}

/** Writes dist/site. */
export async function buildSite() {
  const inputs = ['web', 'public', 'docs', 'vite.config.ts', ...sharedInputs];
  await unlessFresh({ name: 'site', inputs, outputs: ['dist/site'] }, async () => {
    announce('Bundling the site');
    run(['node_modules/.bin/vite', 'build', '--logLevel', 'warn']);
    // The service worker is generated, so no source of ours imports what it bundles.
    writeNotices('dist/site', ['web', 'wasm_runtime'], ['workbox-window', 'workbox-precaching']);
  });
}
