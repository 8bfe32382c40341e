import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { execute, LEVELS, moduleOf } from '../support/execute.ts';
import { listPrograms } from '../support/programs.ts';
import { compiler, open, wat } from './support.ts';

function assemble(text) {
  return new WebAssembly.Module(execFileSync('wat2wasm', ['-', '--output=-'], { input: text }));
}

/** Each instruction of the open program's listing, with the source that it points at. */
function origins(source) {
  const { text, start, end } = compiler.ask('wat', { level: 0 });
  return text
    .split('\n')
    .map((line, index) => [
      line.trim(),
      start[index] < 0 ? null : source.slice(start[index], end[index]),
    ]);
}

describe.each(compiler.languages())('every $name test program', ({ id }) => {
  const programs = listPrograms().filter(({ language, output }) => language === id && output);

  test.each(LEVELS)('has -O%i text that assembles to a module which does the same', (level) => {
    for (const { name, source, input } of programs) {
      open(id, source);
      const expected = execute(moduleOf(compiler, { level }), input);
      const { output, outcome } = execute(assemble(wat(level)), input);
      if (expected.outcome.error?.code === 'recursion-too-deep') {
        expect(outcome.error.code, name).toBe('recursion-too-deep');
      } else {
        expect({ output, outcome }, name).toEqual(expected);
      }
    }
  });

  test('has an origin for every instruction of its routines', () => {
    for (const { name, source } of programs) {
      open(id, source);
      const lines = origins(source);
      const first = lines.findIndex(([text]) => text.startsWith('(func'));
      const routines = compiler.ask('routines').length;
      const last = lines.flatMap(([text], index) => (text === ')' ? [index] : []))[routines - 1];
      const unlinked = lines.slice(first, last).filter(([text, origin]) => text && origin === null);
      expect(unlinked, name).toEqual([]);
    }
  });
});

test('instructions point at the construct that they came from', () => {
  const source = '// é漢😀\nvar total, n integer\ntotal = total + n * 2';
  open('source', source);
  expect(origins(source)).toEqual(
    expect.arrayContaining([
      [';; 3: total = total + n * 2', 'total = total + n * 2'],
      ['local.get $n', 'n'],
      ['i64.const 2', '2'],
      ['i64.mul', 'n * 2'],
      ['i64.add', 'total + n * 2'],
      ['local.set $total', 'total = total + n * 2'],
    ]),
  );
});

test("names that clash with each other, or with the library's, are numbered", () => {
  open(
    'source',
    `func write_int(frame integer) { var a [9] integer { var frame integer print frame } }
     func other() { func write_int() { print 2 } write_int() }
     write_int(1) other()`,
  );
  for (const name of [
    'func $write_int ',
    'func $write_int.2',
    '$write_int.3',
    'local $frame.2 i64',
  ]) {
    expect(wat()).toContain(name);
  }
  expect(execute(assemble(wat())).output).toBe('02');
});

test('the size is that of the module, and an ordinary module has no instrumentation', () => {
  open('source', 'var n integer input n print n');
  for (const level of LEVELS) {
    expect(compiler.ask('wat', { level }).bytes).toBe(compiler.ask('module', { level }).length);
    const module = moduleOf(compiler, { level });
    const names = (list) => list.map(({ name }) => name).sort();
    expect(names(WebAssembly.Module.imports(module))).toEqual(['read_int', 'write_int']);
    expect(names(WebAssembly.Module.exports(module))).toEqual(['main', 'memory']);
    expect(WebAssembly.Module.customSections(module, 'glassbox.debug')).toEqual([]);
  }
});
