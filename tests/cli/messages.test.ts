import { expect, test } from 'vitest';
import { Lines } from '../../cli/messages/lines.ts';
import { Reporter } from '../../cli/messages/reporter.ts';
import { plain, toJson } from '../../cli/messages/text.ts';

function locate(source, text, from = 0) {
  const start = source.indexOf(text, from);
  return { start, end: start + text.length, ...new Lines(source).positionAt(start) };
}

function report(source, text, more = {}, file = 'a') {
  const diagnostic = {
    severity: 'error',
    code: 'code',
    message: 'wrong',
    location: locate(source, text),
    notes: [],
    ...more,
  };
  return new Reporter(file, source, plain).verdict({ ok: false, diagnostics: [diagnostic] });
}

test('a diagnostic has its line, carets, notes, second places and fix', () => {
  const source = 'var total\nprint totl + 1\n';
  const notes = [
    { message: 'declared here', location: locate(source, 'total') },
    { message: 'advice' },
  ];
  const fix = { title: 'Write `total`', edits: [{ ...locate(source, 'totl'), text: 'total' }] };
  expect(report(source, 'totl', { notes, fix }).split('\n')).toEqual([
    'a:2:7: error: wrong [code]',
    'print totl + 1',
    '      ^^^^',
    'a:1:5: note: declared here',
    'var total',
    '    ^^^^^',
    'note: advice',
    'fix: Write `total`',
    'print total + 1',
    '',
  ]);
});

test.each([
  ['\t \t', 4, '\t \t'],
  ['é', 2, ' '],
  ['e\u0301', 3, ' '],
  ['漢', 2, '  '],
  ['🙂', 2, '  '],
  ['👩‍👩‍👧', 6, '  '],
  ['❤️', 3, '  '],
])('after %j the column is %i and the caret lines up', (before, column, indent) => {
  expect(report(`${before}x`, 'x')).toBe(
    `a:1:${column}: error: wrong [code]\n${before}x\n${indent}^\n`,
  );
});

test('a run-time error finds its place from a column in characters', () => {
  const text = new Reporter('a', '\n🙂🙂/0', plain).runTimeError({
    code: 'trap',
    message: 'm',
    line: 2,
    column: 3,
  });
  expect(text).toBe('a:2:3: run-time error: m [trap]\n🙂🙂/0\n    ^\n');
});

test('a span over several lines is marked on its first', () => {
  expect(report('a bc\nd', 'bc\nd')).toContain('\na bc\n  ^^\n');
});

test('a very long line is shown around the place only', () => {
  const [, line, carets] = report(`${'a'.repeat(9000)}x${'b'.repeat(9000)}`, 'x').split('\n');
  expect(line).toMatch(/^…a{100}xb{99}…$/);
  expect(carets.indexOf('^')).toBe(line.indexOf('x'));
});

test('program text, messages and file names cannot drive the terminal', () => {
  const text = report('\x1b[2J\u202e x', 'x', { message: 'found `\x9b`' }, 'a\x07\n');
  expect(text.split('\n')).toEqual([
    'a<U+0007><U+000A>:1:7: error: found `<U+009B>` [code]',
    '<U+001B>[2J<U+202E> x',
    `${' '.repeat(20)}^`,
    '',
  ]);
  expect(toJson('\x1b\x9b\u202e')).toBe('"\\u001b\\u009b\\u202e"\n');
});
