import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith } from './glassbox.ts';

const FILES = {
  'a.488': 'var total integer\ninput total\nprint total + 1\n',
  'bad.488': 'print x',
};
const jsonOf = (phase) =>
  JSON.parse(folderWith(FILES).glassbox(`emit ${phase} a.488 --json`).stdout);

test.each([
  ['tokens', /^1:5 +\S+ +total$/m],
  ['ast', /^ +\S+: \S+ \+ : integer {2}@3:7$/m],
  ['symbols', /^ +total +variable +integer +\S.* @1:5$/m],
  ['ir', /total/],
  ['wat', /^\(module.*\$total/s],
])('%s as text', (phase, pattern) => {
  expect(folderWith(FILES).glassbox(`emit ${phase} a.488`)).toEqual({
    status: 0,
    stdout: expect.stringMatching(pattern),
    stderr: '',
  });
});

test('tokens, nodes and symbols as JSON carry their places', () => {
  const location = { start: 4, end: 9, line: 1, column: 5 };
  expect(jsonOf('tokens').tokens[1]).toMatchObject({ class: 'name', text: 'total', location });
  expect(jsonOf('ast').nodes.findLast((node) => node.text === 'total')).toMatchObject({
    type: 'integer',
    declarationLine: 1,
    location: { line: 3 },
  });
  expect(jsonOf('symbols').scopes.flatMap((scope) => scope.symbols)).toMatchObject([
    { name: 'total', location },
  ]);
});

test.each(['ir', 'wat'])('%s as JSON ties lines to the source', (phase) => {
  expect(jsonOf(phase).lines.map((line) => line.location?.line)).toEqual(
    expect.arrayContaining([2, 3]),
  );
});

test('a module is the same in a file and in JSON, and smaller at -O2', () => {
  const { glassbox, path } = folderWith(FILES);
  glassbox('emit wasm a.488 -o 0.wasm');
  glassbox('emit wasm a.488 -O2 -o 2.wasm');
  const module = readFileSync(path('0.wasm'));
  expect(WebAssembly.validate(module)).toBe(true);
  expect(jsonOf('wasm')).toEqual({ base64: module.toString('base64') });
  expect(readFileSync(path('2.wasm')).length).toBeLessThan(module.length);
});

test('a program with errors has tokens, but no module', () => {
  const { glassbox, path } = folderWith(FILES);
  expect(glassbox('emit tokens bad.488')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('print'),
  });
  expect(glassbox('emit wasm bad.488 -o bad.wasm').status).toBe(1);
  expect(existsSync(path('bad.wasm'))).toBe(false);
});

test.each(['tokens', 'ast', 'ir', 'wat'])('%s never passes on a terminal escape', (phase) => {
  const { stdout } = folderWith({ 'a.488': 'print "\x1b[2Jshown"' }).glassbox(
    `emit ${phase} a.488`,
  );
  expect(stdout).toContain('shown');
  expect(stdout).not.toContain('\x1b');
});
