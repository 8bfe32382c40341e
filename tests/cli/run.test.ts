import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith, MAIN, watch } from './glassbox.ts';

const DOUBLE = 'var n integer print "n? " input n print n * 2, newline';

test.each([
  'run DOUBLE.SIMPLE',
  'run -O0 DOUBLE.SIMPLE',
  'run double.txt --lang simple --strict -O2',
])('%s', (line) => {
  const source = 'begin read(n); write(n + n); end';
  const { glassbox } = folderWith({ 'DOUBLE.SIMPLE': source, 'double.txt': source });
  expect(glassbox(line, '\ufeff21\r\n')).toEqual({ status: 0, stdout: '42\n', stderr: '' });
});

test('a departure warns and runs, but is rejected with --strict', () => {
  const { glassbox } = folderWith({ 'a.simple': 'begin write(-1); end' });
  expect(glassbox('run a.simple')).toEqual({
    status: 0,
    stdout: '-1\n',
    stderr: expect.stringContaining('a.simple:1:13: warning: '),
  });
  expect(glassbox('run a.simple --strict')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('a.simple:1:13: error: '),
  });
});

test('a run-time error quotes its line; a built module reports it without the source', () => {
  const { glassbox } = folderWith({ 'a.488': 'var z integer print "kept"\nprint 1 / z\n' });
  const fromSource = glassbox('run a.488');
  expect(fromSource).toMatchObject({ status: 3, stdout: 'kept' });
  expect(fromSource.stderr).toMatch(
    /^a\.488:2:9: run-time error: .* \[division-by-zero\]\nprint 1 \/ z\n {8}\^\n$/m,
  );

  expect(glassbox('emit wasm a.488 -O2 -o a.wasm').status).toBe(0);
  const built = glassbox('run a.wasm');
  expect(built).toMatchObject({ status: 3, stdout: 'kept' });
  expect(built.stderr).toMatch(/^a\.wasm:2:9: run-time error: .*\n$/);
});

test('a prompt is shown before the read, and the end does not wait for stdin to close', async () => {
  const run = folderWith({ 'a.488': DOUBLE }).start('run a.488');
  await run.printed('n? ');
  run.child.stdin.write('21\n');
  expect(await run.ended).toMatchObject({ status: 0, stdout: 'n? 42\n' });
});

test('at a terminal it converses, colours its messages and takes Ctrl-D as the end of input', async () => {
  const { cwd } = folderWith({ 'a.488': `${DOUBLE} input n` });
  const env = {
    ...process.env,
    TERM: 'xterm',
    NO_COLOR: '',
    SHELL: '/bin/sh',
    NODE: process.execPath,
    MAIN,
  };
  const run = watch(
    spawn('script', ['-qec', '"$NODE" "$MAIN" run a.488', '/dev/null'], { cwd, env }),
  );
  await run.printed('n? ');
  run.child.stdin.write('21\n');
  await run.printed('42');
  run.child.stdin.write('\x04');
  expect(await run.ended).toMatchObject({
    status: 3,
    stdout: expect.stringContaining('\x1b[1;31mrun-time error:'),
  });
});

test('output shows while the program loops, and Ctrl-C ends it quietly', async () => {
  const run = folderWith({ 'a.488': 'print "started" while true { }' }).start('run a.488');
  await run.printed('started');
  run.child.kill('SIGINT');
  expect(await run.ended).toMatchObject({ signal: 'SIGINT', stderr: '' });
});

test('a closed pipe ends a flood quietly', async () => {
  const run = folderWith({ 'a.488': 'while true { print "y", newline }' }).start('run a.488');
  await run.printed('y');
  run.child.stdout.destroy();
  expect(await run.ended).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['loops', 'while true { }'],
  ['waits for input', DOUBLE],
])('the time limit stops a program that %s', async (_name, source) => {
  const run = folderWith({ 'a.488': source }).start('run a.488 --time-limit 0.2');
  expect(await run.ended).toMatchObject({
    status: 3,
    stderr: expect.stringContaining(
      'a.488: run-time error: the time limit of 0.2 seconds was reached [time-limit]\n',
    ),
  });
});

test('a million lines go in and come out whole', () => {
  const { glassbox } = folderWith({
    'a.488': 'var n integer repeat { input n print n, newline } until n = 999999',
  });
  const lines = Array.from({ length: 1e6 }, (_, index) => `${index}\n`).join('');
  expect(glassbox('run a.488', lines).stdout === lines).toBe(true);
});

test.each([
  ['UTF-16', Buffer.from('\ufeff// é\r\nprint\u00a0"é€"\r\n', 'utf16le')],
  ['Windows-1252', Buffer.from('// \xe9\rprint\xa0"\xe9\x80"\r', 'latin1')],
])('a program saved as %s prints UTF-8', (_name, bytes) => {
  expect(folderWith({ 'a.488': bytes }).glassbox('run a.488')).toEqual({
    status: 0,
    stdout: 'é€',
    stderr: '',
  });
});
