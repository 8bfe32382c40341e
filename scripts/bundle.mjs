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
 * Importing one of Node's modules loads all that it might ever need: `node:fs` brings streams and
 * promises. Asking the process for it loads only what is used. Commander asks for the module for
 * child processes, for a feature that we do not use, so that one waits until it is touched.
 * @returns {import('vite').Plugin}
 */
function lightBuiltIns() {
  // Commander has a variable of its own named `process`.
  const builtIn = 'globalThis.process.getBuiltinModule';
  const deferred = `new Proxy({}, { get: (_, name) => ${builtIn}('child_process')[name] })`;
  return {
    name: 'light-built-ins',
    transform: (code) =>
      code
        .replace("require('node:child_process')", deferred)
        .replaceAll("require('node:", `${builtIn}('node:`)
        .replace(
          /^import (\{[^}]*\}) from ("node:[\w/]+");/gm,
          (_, names, id) => `const ${names.replaceAll(' as ', ': ')} = ${builtIn}(${id});`,
        ),
  };
}

/**
 * @param {string[]} entries
 * @param {{ emptyOutDir: boolean }} options
 */
async function bundleForNode(entries, { emptyOutDir }) {
  const { build } = await import('vite');
  await build({
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    plugins: [lightBuiltIns()],
    build: {
      ssr: true,
      target: 'node20',
      outDir: 'dist/cli',
      emptyOutDir,
      minify: true,
      rolldownOptions: {
        input: Object.fromEntries(entries.map((file) => [basename(file, '.ts'), join(root, file)])),
        preserveEntrySignatures: 'allow-extension',
        // One flat folder, so that any chunk finds a worker or the site by a relative URL.
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
}

/** Writes dist/cli, which needs no other package, and the API's types in dist/types. */
export async function buildCli() {
  const inputs = ['cli', ...sharedInputs];
  await unlessFresh({ name: 'cli', inputs, outputs: ['dist/cli', 'dist/types'] }, async () => {
    announce('Bundling the command line');
    const others = filesUnder(['cli', 'wasm_runtime']).filter((file) =>
      /^wasm_runtime\/index\.ts$|(worker|-process)\.ts$/.test(file),
    );
    await bundleForNode(others, { emptyOutDir: true });
    // Alone, the command shares no chunk with them, and so starts from one file.
    await bundleForNode(['cli/main.ts'], { emptyOutDir: false });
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
