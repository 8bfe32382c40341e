import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { diffOutputs } from '../../cli/cases/diff.ts';
import { folderWith } from './glassbox.ts';

const DIVIDE = 'var n integer input n print "a"\nprint 6 / n';

test('each kind of case can pass, in folders of any depth', () => {
  const { glassbox, path } = folderWith({
    'out.488': DIVIDE,
    'out.in': '2',
    'out.out': 'a3',
    'a/trap.488': DIVIDE,
    'a/trap.in': '0',
    'a/trap.out': 'a',
    'a/trap.trap': '2\r\n',
    'a/b/err.488': 'print x\nprint y',
    'a/b/err.err': '\ufeff2\n',
    'a/b/any.488': 'print x',
    'a/b/any.err': '',
    'OK.SIMPLE': 'begin read(n); end',
    'OK.OK': '',
    'notes.txt': 'not a case',
  });
  symlinkSync('..', path('a/loop'));
  expect(glassbox('test . out.488 -O0')).toEqual({
    status: 0,
    stdout: '5 passed, 0 failed\n',
    stderr: '',
  });
});

test('each way of failing has its reason, and none stops the rest', () => {
  const { glassbox } = folderWith({
    'a.488': 'print x',
    'a.ok': '',
    'b.488': 'print 1',
    'b.err': '',
    'c.488': 'print x',
    'c.err': '1\n2\n',
    'd.488': DIVIDE,
    'd.out': 'a',
    'd.in': '0',
    'e.488': DIVIDE,
    'e.out': 'a',
    'e.in': '0',
    'e.trap': '1',
    'f.488': 'print 1',
    'f.out': '1',
    'f.trap': '1',
    'g.488': 'while true { }',
    'g.out': '',
    'h.488': 'while true { print "flood" }',
    'h.out': '',
    'i.488': '\0\0\0',
    'i.ok': '',
    'j.488': 'print x',
    'j.err': 'one',
    'k.488': 'print 1',
    'k.out': '1',
  });
  const { status, stdout } = glassbox('test . --json --time-limit 3');
  const results = JSON.parse(stdout);
  expect([status, results.passed, results.failed]).toEqual([1, 1, 10]);
  expect(results.cases.map(({ reason }) => reason)).toEqual([
    'it does not compile',
    'it compiles, but should be rejected',
    'there is no error on line 2',
    'it stopped with a run-time error',
    'it should stop with a run-time error on line 1, but stopped elsewhere',
    'it should stop with a run-time error on line 1, but ran to the end',
    'it ran out of time',
    'it printed far more than expected, and was stopped',
    'i.488: this is a binary file, not text: line 1 has a NUL byte',
    'j.err: `one` is not a line number',
    undefined,
  ]);
});

test('wrong output gets a diff, and a program with no expectation a warning', () => {
  const { glassbox } = folderWith({
    'a.simple': 'begin write(1, 3); end',
    'a.out': '1\n2\n',
    'b.crx': '',
  });
  expect(glassbox('test .')).toEqual({
    status: 1,
    stdout:
      'FAIL a.simple: the output differs\n--- expected\n+++ actual\n@@ -1,2 +1,2 @@\n 1\n-2\n+3\n\n0 passed, 1 failed\n',
    stderr: expect.stringMatching(/^b\.crx: warning: skipped/),
  });
});

test('--lang takes programs with any extension, and --strict applies to them', () => {
  const { glassbox } = folderWith({ 'a.txt': 'begin write(-1); end', 'a.out': '-1\n' });
  expect(glassbox('test . --lang simple').stdout).toBe('1 passed, 0 failed\n');
  expect(glassbox('test . --lang simple --strict').stdout).toMatch(/\n0 passed, 1 failed\n$/);
});

test.each(
  [
    ['1\r\n', '1\n', 'only the line ends differ'],
    ['1\n', '1 \n', 'only white space differs'],
    ['1\n', '1', 'No newline at end of file'],
    ['\xfe\n', '\xff\n', '-þ\n+ÿ'],
    ['', '\x1b[2J', '+<U+001B>[2J'],
    ['a\n'.repeat(5000), 'b\n'.repeat(5000), 'much more differs'],
  ].map(([expected, actual, shown]) => ({ expected, actual, shown })),
)('a diff can show $shown', ({ expected, actual, shown }) => {
  expect(diffOutputs(Buffer.from(expected, 'latin1'), Buffer.from(actual, 'latin1'))).toContain(
    shown,
  );
});

test('a .txt file is a case if it is a program, and not the notes of one', () => {
  const { glassbox } = folderWith({
    'a.txt': 'inicio escribir(1); fin',
    'a.out': '1\n',
    'b.488': 'print 2',
    'b.txt': 'print "an earlier try"',
    'b.out': '2',
    'c.txt': 'Some notes.',
    'c.out': '',
  });
  expect(glassbox('test .').stdout).toBe('2 passed, 0 failed\n');
});
