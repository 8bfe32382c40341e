// npm's `prepare` hook: builds the package when it is packed or installed from a git URL.

import { resolve } from 'node:path';
import { root, run } from './shell.mjs';

// npm also calls this after installing a checkout's own dependencies, which should build nothing.
const { npm_command: command = '', npm_config_local_prefix: project = '' } = process.env;
const isPacking = ['pack', 'publish'].includes(command);

if (isPacking || resolve(project) !== resolve(root)) {
  run([process.execPath, 'scripts/setup.mjs']);
  run([process.execPath, 'scripts/build.mjs']);
}
