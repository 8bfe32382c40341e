// Builds with the tools that are there; setup.mjs installs them.
//
//   build.mjs                         the compiler, the command line and the site
//   build.mjs compiler [--dev]        the compiler and the workbench
//   build.mjs workbench [--dev]       the workbench alone
//   build.mjs cli | site
//   build.mjs native | fuzz [TARGET…]

import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { buildCli, buildSite } from './bundle.mjs';
import { announce, fail, root, run, searchPath } from './shell.mjs';

/**
 * @param {string} preset
 * @param {string[]} targets All of them, if empty.
 */
function buildPreset(preset, targets = []) {
  const folder = `build/${preset}`;
  announce(`Building the compiler in ${folder}`);
  if (!existsSync(join(root, folder, 'build.ninja'))) {
    run([...(preset.startsWith('wasm') ? ['emcmake'] : []), 'cmake', '--preset', preset]);
  }
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run(['cmake', '--build', folder, '--parallel', jobs, '--', ...targets]);
}

// Emscripten would otherwise run /usr/bin/node, which may be old or absent.
process.env.EM_NODE_JS ??= process.execPath;

// npm puts packages' commands first on PATH, where Emscripten would find another version's wasm-opt.
process.env.PATH = searchPath()
  .filter((folder) => !folder.endsWith('node_modules/.bin'))
  .join(delimiter);

const [step = 'all', ...options] = process.argv.slice(2);
const compilerPreset = options.includes('--dev') ? 'wasm-dev' : 'wasm';

switch (step) {
  case 'all':
    buildPreset(compilerPreset);
    await buildCli();
    await buildSite();
    break;
  case 'compiler':
    buildPreset(compilerPreset);
    break;
  case 'workbench':
    buildPreset(compilerPreset, ['dist-workbench']);
    break;
  case 'cli':
    await buildCli();
    break;
  case 'site':
    await buildSite();
    break;
  case 'native':
  case 'fuzz':
    buildPreset(step, options);
    break;
  default:
    fail(`there is no step "${step}"; choose compiler, workbench, cli, site, native or fuzz`);
}
