import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

/**
 * Runs `script` on a pretend machine, where `env` and `sudo`, which start every privileged command,
 * only print their arguments. Returns all that was printed.
 */
function onMachine(
  script: string,
  { installed = [] as string[], uid = 0, nodeFirst = true, tools = {} } = {},
) {
  const bin = fs.mkdtempSync(join(tmpdir(), 'glassbox-setup-'));
  onTestFinished(() => fs.rmSync(bin, { recursive: true }));
  const stub = (name: string, body: string) =>
    fs.writeFileSync(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  stub('dpkg-query', installed.map((name) => `echo '${name} installed'`).join('\n'));
  stub('env', 'echo "as root: $*"');
  stub('sudo', 'echo "sudo: $*"');
  for (const [name, version] of Object.entries(tools)) stub(name, `echo '${version}'`);
  if (nodeFirst) stub('node', '');

  const { stderr } = spawnSync(
    process.execPath,
    ['--input-type=module', '-e', `process.getuid = () => ${uid}; ${script}`],
    { env: { PATH: `${bin}:/usr/bin` }, encoding: 'utf8' },
  );
  return stderr;
}

const install = (...packages: string[]) =>
  `(await import('./scripts/debian.mjs')).install(${JSON.stringify(packages)})`;

it('installs only what is missing, and says what', () => {
  const printed = onMachine(install('cmake', 're2c'), { installed: ['cmake'] });
  expect(printed).toContain('Installing Debian packages: re2c\n');
  expect(printed).toMatch(/^as root: .*apt-get install .*--no-remove re2c$/m);
  expect(printed).not.toContain('sudo');
});

it('does nothing when nothing is missing', () => {
  expect(onMachine(install('cmake'), { installed: ['cmake'] })).toBe('');
});

it('uses sudo when not root', () => {
  expect(onMachine(install('re2c'), { uid: 1000 })).toMatch(/^sudo: .*apt-get install .*re2c$/m);
});

it("moves Debian's Node aside before it could replace the user's", () => {
  const printed = onMachine(install('emscripten'), { nodeFirst: false });
  expect(printed).toMatch(/dpkg-divert .*--add \/usr\/bin\/node\n.*apt-get install/s);
});

it.each([
  ['comes first on PATH', { nodeFirst: true }],
  ['is a package already', { nodeFirst: false, installed: ['nodejs'] }],
])("diverts nothing when the user's Node %s", (_, machine) => {
  const printed = onMachine(install('emscripten'), machine);
  expect(printed).toContain('apt-get install');
  expect(printed).not.toContain('dpkg-divert');
});

it('names what is needed on another system', () => {
  const printed = onMachine(`
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    const { existsSync } = fs;
    fs.existsSync = (path) => path !== '/etc/os-release' && existsSync(path);
    syncBuiltinESMExports();
    process.env.PATH = '';
    await import('./scripts/setup.mjs');`);
  for (const name of ['CMake', 'Emscripten', 're2c', 'lemon', 'RapidJSON', 'BINARYEN_SOURCE']) {
    expect(printed).toContain(name);
  }
  expect(printed).not.toContain('apt-get');
});

it('refuses a Node that is too old', () => {
  const printed = onMachine(`
    Object.defineProperty(process.versions, 'node', { value: '20.18.3' });
    await import('./scripts/setup.mjs');`);
  expect(printed).toBe('error: Glassbox needs Node 20.19 or later, and this is Node 20.18.3\n');
});

const CHECK_VERSIONS = `
  const { requirements } = await import('./scripts/requirements.mjs');
  (await import('./scripts/versions.mjs')).checkVersions(requirements.build);
  console.error('goes on');`;
const TRIED = {
  cmake: 'cmake version 3.25.1',
  ninja: '1.11.1',
  emcc: 'emcc 3.1.6 ()',
  re2c: 're2c 3.0',
};

it.each([
  [{}, 'goes on\n'],
  [
    { emcc: 'emcc (Emscripten gcc/clang-like replacement) 4.0.10 (b7dc6e5)' },
    'warning: Emscripten 4.0.10 has not been tried; 3.1.6 is known to work\ngoes on\n',
  ],
  [{ re2c: '' }, 'warning: `re2c --version` gives no version; re2c 3 is known to work\ngoes on\n'],
  [
    { cmake: 'cmake version 3.9.6', re2c: 're2c 2.2' },
    'error: Glassbox needs CMake 3.25 or later, and this is CMake 3.9.6\n' +
      'error: Glassbox needs re2c 3 or later, and this is re2c 2.2\n',
  ],
])('judges the versions of tools: %j', (tools, printed) => {
  expect(onMachine(CHECK_VERSIONS, { tools: { ...TRIED, ...tools } })).toBe(printed);
});

it('links with settings that Emscripten 4 accepts too', () => {
  const recipe = fs.readFileSync('cmake/Module.cmake', 'utf8');
  expect(recipe).not.toContain('USE_ES6_IMPORT_META');
  expect(recipe).toMatch(/-sEXPORTED_RUNTIME_METHODS=\S*HEAPU8/);
});
