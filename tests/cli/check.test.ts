import { expect, test } from 'vitest';
import { folderWith } from './glassbox.ts';

const FILES = { 'good.488': 'print 1', 'bad.488': 'print "🙂", x\nprint y\n' };

test('good programs pass in silence', () => {
  expect(folderWith(FILES).glassbox('check good.488')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test('every error goes to stderr, without colour', () => {
  const { status, stdout, stderr } = folderWith(FILES).glassbox('check bad.488 good.488');
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr.match(/^\S+ error:/gm)).toEqual(['bad.488:1:12: error:', 'bad.488:2:7: error:']);
  expect(stderr).toContain(`]\nprint "🙂", x\n${' '.repeat(12)}^\n`);
  expect(stderr).not.toContain('\x1b');
});

test.each([
  ['', 'bad.488 good.488'],
  ['--json', 'bad.488 missing.488'],
  ['--strict --json', 'loose.simple'],
  ['--json', 'loose.simple'],
  ['--lang crux --lang simple --json', 'good.488'],
  ['--lang nonesuch', 'good.488'],
])('`check %s %s` is read the same way by the full parser', (flags, files) => {
  const { glassbox } = folderWith({ ...FILES, 'loose.simple': 'begin write(-1); end' });
  const byFullParser = glassbox(`check ${flags} -- ${files}`);
  expect(glassbox(`check ${flags} ${files}`)).toEqual(byFullParser);
  expect(glassbox(`check ${files} ${flags}`)).toEqual(byFullParser);
});

test.each([
  ['check', 'missing required argument'],
  ['check good.488 --lang', 'argument missing'],
  ['check good.488 --jsno', 'unknown option'],
])('`%s` is wrong usage', (line, words) => {
  const result = folderWith(FILES).glassbox(line);
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
});

test('--json reports every file, an unreadable one too', () => {
  const { status, stdout } = folderWith(FILES).glassbox(
    'check --json missing.488 bad.488 good.488',
  );
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    files: [
      { file: 'missing.488', ok: false, error: expect.stringContaining('no such file') },
      {
        file: 'bad.488',
        language: 'source',
        ok: false,
        diagnostics: [
          { severity: 'error', location: { line: 1, column: 12, start: 12, end: 13 } },
          {},
        ],
      },
      { file: 'good.488', ok: true, diagnostics: [] },
    ],
  });
});

test('a program in another language gets the flag to try', () => {
  const { glassbox } = folderWith({
    'a.simple': 'void main() {\n  printInt(1);\n  println();\n}\n',
  });
  expect(glassbox('check a.simple').stderr).toContain('try `--lang crux`');
});

test('`explain` takes the code from a message, and lists them all', () => {
  const { glassbox } = folderWith(FILES);
  const [bracketed, code] = glassbox('check bad.488').stderr.match(/\[([a-z-]+)\]$/m);
  const { status, stdout } = glassbox(`explain ${bracketed}`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nWrong, in .*:\n {4}\S.*\nRight:\n {4}\S/s);
  expect(glassbox('explain input-ended').stdout).toContain('[input-ended] (run-time error)');
  expect(glassbox('explain').stdout.match(/^\S+/gm)).toEqual(
    expect.arrayContaining([code, 'time-limit']),
  );
});

const RUST = 'fn main() {\n  let n: int;\n  while n < 3 { n = n + 1; }\n  printInt(n);\n}\n';

test('a program in another edition gets one error, and the flag to try', () => {
  const { status, stderr } = folderWith({ 'a.crx': RUST }).glassbox('check a.crx');
  expect(status).toBe(1);
  expect(stderr.match(/ error: .*/g)).toEqual([expect.stringContaining('Rust-style Crux')]);
  expect(stderr).toContain('try `--lang crux-rust`');
});

test('the text decides with --lang auto, and for a file with no known extension', () => {
  const { glassbox } = folderWith({ 'a.crx': RUST, 'b.txt': RUST, c: 'inicio escribir(1); fin' });
  const languagesOf = (line) =>
    JSON.parse(glassbox(line).stdout).files.map((each) => each.language);
  expect(languagesOf('check --json --lang auto a.crx')).toEqual(['crux-rust']);
  expect(languagesOf('check --json a.crx b.txt c')).toEqual(['crux', 'crux-rust', 'simple-es']);
});

test('a file that fits no language is refused in so many words', () => {
  const { status, stderr } = folderWith({ 'a.txt': 'Buy milk.' }).glassbox(
    'check --lang auto a.txt',
  );
  expect(status).toBe(2);
  expect(stderr).toContain('none fits this file');
});
