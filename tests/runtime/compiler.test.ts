import { expect, test } from 'vitest';
import { BadRequestError, transferablesOf } from '../../wasm_runtime/compiler/compiler.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';

const compiler = await loadNodeCompiler();
const open = (source) => compiler.open({ language: 'source', source, strict: false });

test('offsets index the JavaScript string, and columns count characters', () => {
  const source = 'print "é漢🙂", 1';
  open(source);
  const { start, end, column } = compiler.ask('tokens');
  expect(Array.from(start, (from, row) => source.slice(from, end[row]))).toEqual([
    'print',
    '"é漢🙂"',
    ',',
    '1',
  ]);
  expect([...column]).toEqual([1, 7, 12, 14]);
});

test('each typed array has a buffer of its own, which later requests leave alone', () => {
  open('var x integer');
  const symbols = compiler.ask('symbols');
  const before = structuredClone(symbols);
  open('print 1');
  compiler.ask('tree');
  const columns = Object.keys(symbols.scopes).length + Object.keys(symbols.symbols).length;
  expect(new Set(transferablesOf(symbols)).size).toBe(columns);
  expect(symbols).toEqual(before);
});

test('a bad request throws, and the compiler goes on working', () => {
  expect(() => compiler.open({ language: 'cobol', source: '', strict: false })).toThrow(
    BadRequestError,
  );
  open('print 1');
  expect(WebAssembly.validate(compiler.ask('module', { level: 0 }))).toBe(true);
});

test('a source far past the limit is refused without being copied whole', () => {
  const size = () => compiler.memories().reduce((sum, { length }) => sum + length, 0);
  const before = size();
  open('é'.repeat(60e6));
  expect(compiler.ask('verdict').diagnostics).toHaveLength(1);
  expect(size() - before).toBeLessThan(120e6);
});
