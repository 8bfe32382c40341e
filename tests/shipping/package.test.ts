import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';

const DOUBLE = 'void main() { printInt(2 * readInt()); }';

let folder: string;
const installed = (path: string) => join(folder, 'node_modules/glassbox', path);
const glassbox = () => join(folder, 'node_modules/.bin/glassbox');
/** A machine with Node and nothing else. */
const bare = () => ({ cwd: folder, env: { PATH: join(folder, 'bin') }, encoding: 'utf8' as const });

beforeAll(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'glassbox-package-'));
  fs.mkdirSync(join(folder, 'bin'));
  fs.symlinkSync(process.execPath, join(folder, 'bin/node'));
  fs.writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  fs.writeFileSync(join(folder, 'double.crx'), DOUBLE);

  // What is built is packed as it is, because other tests are using it.
  const packed = execFileSync(
    'npm',
    ['pack', '--json', '--ignore-scripts', '--pack-destination', folder],
    { encoding: 'utf8' },
  );
  const tarball = join(folder, JSON.parse(packed)[0].filename);
  execFileSync('npm', ['install', '--offline', '--no-audit', '--prefix', folder, tarball]);
});

afterAll(() => fs.rmSync(folder, { recursive: true }));

it('needs no other package', () => {
  const names = fs.readdirSync(join(folder, 'node_modules'));
  expect(names.filter((name) => !name.startsWith('.'))).toEqual(['glassbox']);
});

it('runs a program', () => {
  expect(execFileSync(glassbox(), ['run', 'double.crx'], { ...bare(), input: '21\n' })).toMatch(
    /42$/,
  );
});

it('serves the site', async () => {
  const server = spawn(glassbox(), ['serve', '--port', '0'], bare());
  onTestFinished(() => void server.kill());
  const [announcement] = await once(server.stdout, 'data');
  const page = await fetch(/http:\S+/.exec(String(announcement))![0]);
  expect(await page.text()).toBe(fs.readFileSync('dist/site/index.html', 'utf8'));
});

it('exports an API that compiles and runs', () => {
  const script = `
    import { compile, run } from 'glassbox';
    const { module } = await compile(${JSON.stringify(DOUBLE)}, { language: 'crux' });
    process.stdout.write((await run(module, { input: '4' })).output);`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], bare());
  expect(output).toMatch(/8$/);
});

it('has types that stand alone', () => {
  fs.writeFileSync(
    join(folder, 'grader.ts'),
    `import { compile, run } from 'glassbox';
     const result = await compile('', { language: 'crux' });
     export const line: number | undefined = result.diagnostics[0]?.location.line;
     export const output: string = result.ok ? (await run(result.module)).output : '';
     // @ts-expect-error: there is no such level
     await compile('', { language: 'crux', level: 1 });`,
  );
  const args = ['--strict', '--noEmit', '--module', 'nodenext', '--lib', 'es2022', 'grader.ts'];
  const { status, stdout } = spawnSync(resolve('node_modules/.bin/tsc'), args, bare());
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

it.each([
  ['dist/cli', ['commander', 'fflate']],
  ['dist/site', ['@codemirror/view', 'preact', 'style-mod', 'workbox-core']],
])('carries the notices of what %s bundles', (product, packages) => {
  const notices = fs.readFileSync(installed(`${product}/THIRD-PARTY-NOTICES.txt`), 'utf8');
  for (const title of ['Binaryen', 'The Emscripten', 'musl', 'libc++', 'RapidJSON', ...packages]) {
    expect(notices).toContain(`=\n${title}`);
  }
  expect(notices).toContain('Apache License');
  expect(fs.readFileSync(installed('LICENSE'), 'utf8')).toContain('MIT License');
});
