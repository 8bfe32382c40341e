import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findPackageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) {
    folder = dirname(folder);
  }
  return folder;
}

/** The same folder whether this code runs from its source or from a bundle. */
const packageRoot = findPackageRoot();

export const paths = {
  manifest: join(packageRoot, 'package.json'),
  frontEndBinary: join(packageRoot, 'dist/compiler/glassbox.wasm'),
  backEndBinary: join(packageRoot, 'dist/compiler/glassbox.backend.wasm'),
  workbenchBinary: join(packageRoot, 'dist/compiler/workbench.wasm'),
  runnerProcess: join(packageRoot, 'dist/cli/runner-process.js'),
  worker: join(packageRoot, 'dist/cli/worker.js'),
  site: join(packageRoot, 'dist/site'),
};
