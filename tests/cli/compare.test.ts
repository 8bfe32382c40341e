import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { scriptOf } from '../../cli/compare/shell.ts';
import { decodeLink } from '../../wasm_runtime/share/link.ts';
import { folderWith } from './glassbox.ts';

/** A Simple compiler in awk, for programs that only write numbers. It takes 7 for 8. */
const AWK = `awk -F'[()]' '/write/ { print ($2 == 7 ? 8 : $2) }' "$1"`;
const writing = (...numbers) =>
  `begin\n${numbers.map((number) => `  write(${number});\n`).join('')}end\n`;

/** `--with` has spaces in it, so each command is a script. */
function folderWithScript(script, files = { 'a.simple': writing(1) }) {
  const folder = folderWith({ ...files, 'run.sh': script });
  const withScript = ['--with', 'sh run.sh {}'];
  return {
    ...folder,
    compare: (line) => folder.glassbox(['compare', ...withScript, ...line.split(' ')]),
    startComparing: (line) => folder.start(['compare', ...withScript, ...line.split(' ')]),
  };
}

const isAlive = (pid) =>
  existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

test('agreement gives status 0, whatever the paths hold and whatever the exit status', () => {
  const files = {
    "$(touch hit) 'a'.simple": writing(1, 2),
    'b.txt': writing(3),
    'notes.txt': 'Buy milk.',
  };
  const { compare, path } = folderWithScript(
    `${AWK}; case "$1" in *.simple) exit 9;; *) echo wrong;; esac`,
    files,
  );
  expect(compare('.')).toEqual({
    status: 0,
    stdout: '2 programs compared, no difference\n',
    stderr: '',
  });
  expect(existsSync(path('hit'))).toBe(false);
});

test('a difference is shrunk, shown, linked and saved as a case', () => {
  const { compare, glassbox, path } = folderWithScript(AWK, { 'a.simple': writing(1, 2, 7, 3, 4) });
  const { status, stdout } = compare('a.simple --json -o found');
  const { compared, differences } = JSON.parse(stdout);
  expect([status, compared]).toEqual([1, 1]);
  expect(differences).toMatchObject([
    { program: writing(7), input: '', expected: '7\n', actual: '8\n', verdict: 'wrong-output' },
  ]);
  expect(decodeLink(new URL(differences[0].link).hash).content.source).toBe(writing(7));
  expect(glassbox('test found').stdout).toBe('1 passed, 0 failed\n');

  expect(compare('a.simple -o found').stdout).toMatch(
    /Program\n +begin\n +write\(7\);[\s\S]*Expected\n +7\n\nYours\n +8\n/,
  );
  expect(readdirSync(path('found'))).toEqual(
    expect.arrayContaining(['difference-1.simple', 'difference-2.simple']),
  );
});

test('--keep-going collects more', () => {
  const { compare } = folderWithScript(AWK, {
    'a.simple': writing(7),
    'b.simple': writing(1),
    'c.simple': writing(1, 7),
  });
  const from = (line) => JSON.parse(compare(line).stdout).differences.map((each) => each.from);
  expect(from('. --json')).toEqual(['a.simple']);
  expect(from('. --json --keep-going')).toEqual(['a.simple', 'c.simple']);
});

test('a program gets its input, and one that fails at run time is left out', () => {
  const files = {
    'a.simple': 'begin read(n); write(n); end',
    'a.in': '5\n',
    'b.simple': 'begin read(n); end',
  };
  const { status, stdout, stderr } = folderWithScript('cat', files).compare('.');
  expect([status, stdout]).toEqual([0, '1 program compared, no difference\n']);
  expect(stderr).toContain('b.simple is left out');
});

test('a program in another edition is left out, and not held against the compiler', () => {
  const files = { 'a.simple': writing(1), 'b.simple': 'inicio escribir(1); fin' };
  const { status, stderr } = folderWithScript('echo 1', files).compare('.');
  expect(status).toBe(0);
  expect(stderr).toContain('b.simple is left out: this program is in Spanish Simple');
});

test.each([
  ['kill -SEGV $$', 'crashed', 'SIGSEGV'],
  ['echo oops >&2; exit 4', 'failed', 'exit status 4'],
  ['yes', 'output-limit', 'too much output'],
  ['sleep 600', 'time-limit', 'time limit'],
])('`%s` gets the verdict %s, and leaves no process', (script, verdict, words) => {
  const { compare, path } = folderWithScript(`setsid sleep 600 & echo $! >> pids; ${script}`);
  const { status, stdout } = compare(
    `a.simple --json --jobs 1 --time-limit ${verdict === 'time-limit' ? 1 : 60}`,
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout).differences).toMatchObject([
    { verdict, reason: expect.stringContaining(words) },
  ]);
  expect(readFileSync(path('pids'), 'utf8').trim().split('\n').filter(isAlive)).toEqual([]);
});

test('a command that cannot start is wrong usage', () => {
  const { status, stderr } = folderWithScript('./no-such-compiler').compare('a.simple');
  expect(status).toBe(2);
  expect(stderr).toMatch(/cannot start: .*no-such-compiler/);
});

test('invalid programs must be refused', () => {
  expect(folderWithScript('exit 1').compare('--lang crux --generate 5 --invalid').status).toBe(0);
  const { stdout } = folderWithScript('true').compare('--lang crux --generate 5 --invalid --json');
  expect(JSON.parse(stdout).differences).toMatchObject([
    { verdict: 'accepted', expected: expect.stringMatching(/^error on line/) },
  ]);
});

test('--stage compares that stage, with free spacing where the course allows', () => {
  const { compare } = folderWithScript('echo "Write 1, Integer"; echo Halt', {
    'a.simple': writing(1),
    'b.simple': writing(2),
  });
  expect(compare('a.simple --stage tuples').status).toBe(0);
  expect(compare('b.simple --stage tuples').stdout).toContain(
    'the stage tuples differs, first on your line 1',
  );
  expect(compare('a.simple --stage ast')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('tokens, tuples'),
  });
});

test('runs that spoil each other are not blamed on the compiler', () => {
  // The first two runs wait for each other, and the second to arrive prints nothing.
  const script = `if mkdir first; then until [ -d second ]; do sleep 0.05; done; elif mkdir second; then exit; fi; ${AWK}`;
  const { status, stderr } = folderWithScript(script, {
    'a.simple': writing(1),
    'b.simple': writing(2),
  }).compare('. --jobs 2');
  expect(status).toBe(0);
  expect(stderr).toContain('one at a time');
});

test('Ctrl-C keeps what was found, and ends the run in progress', async () => {
  const script = `mkdir once || { echo $$ > pid; exec sleep 600; }; ${AWK}`;
  const { startComparing, path } = folderWithScript(script, { 'a.simple': writing(1, 7) });
  const { child, ended } = startComparing('a.simple --json --jobs 1 --time-limit 600');
  await vi.waitUntil(() => existsSync(path('pid')) && readFileSync(path('pid'), 'utf8'), 60_000);
  child.kill('SIGINT');
  const { status, stdout } = await ended;
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    interrupted: true,
    differences: [{ program: writing(1, 7) }],
  });
  expect(isAlive(readFileSync(path('pid'), 'utf8').trim())).toBe(false);
});

test('{} is the path as one word, in quotes or out of them', () => {
  expect(scriptOf(`a {} "x {}" '{}.s' \\{}`)).toBe(`a "$1" "x $1" ''"$1"'.s' \\{}`);
});

test('generate writes cases that test passes, and overwrites none', () => {
  const { glassbox } = folderWith();
  expect(glassbox('generate --lang crux-go --count 3 -o cases').stdout).toBe(
    'wrote 3 cases in cases\n',
  );
  expect(glassbox('generate --lang crux-go --count 2 --invalid cases').status).toBe(0);
  expect(glassbox('test --lang crux-go --strict cases').stdout).toBe('5 passed, 0 failed\n');
  expect(glassbox('generate --lang crux-go cases')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already'),
  });
});

test('stage prints a stage, or lists them', () => {
  const { glassbox } = folderWith({ 'a.simple': writing(1), 'b.simple': 'begin' });
  expect(glassbox('stage tuples a.simple')).toEqual({
    status: 0,
    stdout: 'Write 1,Integer\nHalt\n',
    stderr: '',
  });
  expect(glassbox('stage a.simple').stdout).toMatch(/^tokens .*\ntuples .*\n$/);
  expect(glassbox('stage tuples b.simple')).toMatchObject({ status: 1, stdout: '' });
});
