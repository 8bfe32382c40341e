// Installing Debian's packages.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { announce, fail, isOnPath, outputOf, root, run, searchPath, succeeds } from './shell.mjs';

/** @returns {boolean} */
export function isDebian12() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return /^ID=debian$/m.test(release) && /^VERSION_ID="12"$/m.test(release);
}

/**
 * @param {string[]} packages
 * @returns {string[]}
 */
function notInstalled(packages) {
  const format = `--showformat=\${Package} \${db:Status-Status}\n`;
  const lines = outputOf(['dpkg-query', '--show', format, ...packages]).split('\n');
  return packages.filter((name) => !lines.includes(`${name} installed`));
}

/** @param {string[]} words */
function runAsRoot(words) {
  const sudo = process.getuid?.() === 0 ? [] : ['sudo'];
  run([...sudo, 'env', 'DEBIAN_FRONTEND=noninteractive', ...words]);
}

/** Whether a new /usr/bin/node would overwrite the user's Node or come before it on PATH. */
function debianNodeWouldTakeOver() {
  const system = ['/usr/bin', '/bin'];
  const first = searchPath().find(
    (folder) => system.includes(folder) || existsSync(join(folder, 'node')),
  );
  return first !== undefined && system.includes(first);
}

/**
 * Installs those of `packages` that are missing. It never removes a package.
 * @param {string[]} packages
 */
export function install(packages) {
  const missing = notInstalled(packages);
  if (missing.length === 0) return;
  if (process.getuid?.() !== 0 && !isOnPath('sudo')) {
    fail(`sudo is not here, so run this as root:\n  apt-get install ${missing.join(' ')}`);
  }
  announce(`Installing Debian packages: ${missing.join(' ')}`);

  // Emscripten depends on Debian's Node 18, which is too old for the rest of the build.
  const bringsNode = missing.includes('emscripten') && notInstalled(['nodejs']).length > 0;
  if (bringsNode && debianNodeWouldTakeOver()) {
    announce(
      "Emscripten brings Debian's older Node; it goes to /usr/bin/node.debian, not over yours",
    );
    const diversion = ['--local', '--no-rename', '--divert', '/usr/bin/node.debian'];
    runAsRoot(['dpkg-divert', ...diversion, '--add', '/usr/bin/node']);
  }
  runAsRoot(['apt-get', 'update']);
  runAsRoot(['apt-get', 'install', '--yes', '--no-install-recommends', '--no-remove', ...missing]);
}

/** Unpacks nginx in build/nginx for the tests, since installing it would start a web server. */
export function unpackNginx() {
  const folder = join(root, 'build/nginx');
  if (existsSync('/usr/sbin/nginx') || existsSync(join(folder, 'usr/sbin/nginx'))) return;
  announce("Unpacking Debian's nginx in build/nginx");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const download = ['apt-get', '-o', 'APT::Sandbox::User=root', 'download', 'nginx'];
  if (!succeeds(download, folder)) {
    runAsRoot(['apt-get', 'update']);
    run(download, folder);
  }
  run(['dpkg-deb', '--extract', readdirSync(folder)[0], '.'], folder);
}
