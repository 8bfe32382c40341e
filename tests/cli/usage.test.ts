import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { folderWith, MAIN } from './glassbox.ts';

test('--help names every command, and --version the release', () => {
  const { glassbox } = folderWith();
  const help = glassbox('--help');
  expect(help.status).toBe(0);
  for (const command of ['run', 'check', 'emit', 'test', 'explain', 'link', 'serve']) {
    expect(help.stdout).toContain(`\n  ${command} `);
  }
  expect(glassbox('--version')).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test('the built command runs by its own path, as `npx glassbox` needs', () => {
  expect(execFileSync(MAIN, ['--version'], { encoding: 'utf8' })).toBe(`${manifest.version}\n`);
});

test.each([
  ['', 'Usage:'],
  ['rnu a.488', 'Did you mean run?'],
  ['run', "missing required argument 'file'"],
  ['run a.488 a.488', 'too many arguments'],
  ['run a.488 -O3', '-O0 or -O2'],
  ['run a.488 --time-limit soon', 'number of seconds'],
  ['run a.488 --lang cobol', 'no language `cobol`'],
  ['run notes.txt', 'give --lang'],
  ['run missing.crx', 'missing.crx: error: cannot read it: no such file'],
  ['run folder', 'it is a folder'],
  ['run picture.crx', 'binary file'],
  ['run broken.wasm', 'not a valid WebAssembly module'],
  ['run empty.wasm', 'exports no function `main`'],
  ['emit bytecode a.488', 'tokens, ast, symbols, ir, wat, wasm'],
  ['emit wat a.488 -o nowhere/a.wat', 'cannot write it'],
  ['emit wat a.488 -o ./a.488', 'overwrite the program'],
  ['test folder', 'found no cases'],
  ['test missing', 'no such file'],
  ['explain by-zero', 'did you mean `division-by-zero`'],
  ['link a.488 --base example.edu', 'whole address'],
  ['serve --port 70000', '0 to 65535'],
])('`glassbox %s` is wrong usage', (line, message) => {
  const { glassbox } = folderWith({
    'a.488': 'print 1',
    'notes.txt': 'Buy milk.',
    'folder/readme': '',
    'picture.crx': Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0]),
    'broken.wasm': 'text',
    'empty.wasm': '\0asm\x01\0\0\0',
  });
  expect(glassbox(line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
