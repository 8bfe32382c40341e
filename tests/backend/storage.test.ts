import { expect, test } from 'vitest';
import { createImports } from '../../wasm_runtime/run/imports.ts';
import { InputReader } from '../../wasm_runtime/run/input.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';
import { LEVELS, moduleOf } from '../support/execute.ts';
import { compiler, open, run } from './support.ts';

const MEBIBYTE = 1 << 20;

function storageByName() {
  const { strings, symbols } = compiler.ask('symbols');
  return Object.fromEntries(
    [...symbols.name].map((name, i) => [strings[name], strings[symbols.storage[i]]]),
  );
}

function memoryAfterRunning(level, text = '') {
  const host = { input: new InputReader(text), output: new OutputBuffer({ deliver() {} }) };
  const glassbox = createImports({ ...host, memory: () => exports.memory });
  const { exports } = new WebAssembly.Instance(moduleOf(compiler, { level }), { glassbox });
  exports.main();
  return exports.memory.buffer.byteLength;
}

test('a scalar is in memory only if it is captured or passed by reference', () => {
  open(
    'src3',
    `P; var shared: int;
     Outer(plain: int; var link: int): int;
     begin
       var captured, lent: int; var row: array[3] of int;
       Inner(x: int): int; begin return captured + shared; end end Inner
       return Inner(1) + Outer(plain, lent) + row[0];
     end end Outer
     begin var own: int; Outer(own, shared); end end P`,
  );
  expect(storageByName()).toMatchObject({
    shared: 'static 1024',
    own: 'local $own',
    plain: 'local $plain',
    link: 'local $link (its address)',
    captured: 'frame +0',
    lent: 'frame +8',
    row: 'frame +16',
  });
});

test.each(LEVELS)('at -O%i, frames, copies and results are freed on every way out', (level) => {
  open(
    'src3',
    `P; var a: array[20] of int; var i: int;
     Same(b: array[20] of int): array[20] of int;
     begin
       while true do
         begin var c: array[20] of int; c := b; if i % 2 = 0 then return c; end if; end;
         return b;
       end while;
     end end Same
     First(b: array[20] of int): int; begin return b[0]; end end First
     begin
       while i < 1000000 + First(Same(a)) do Same(a); a := Same(Same(a)); i := i + 1; end while;
     end end P`,
  );
  expect(memoryAfterRunning(level)).toBeLessThan(MEBIBYTE);
});

test('static arrays that together pass the limit fail at the one that does not fit', () => {
  open('source', 'var a [20000000] integer\nprint "a"\n{ var b [20000000] integer\nprint "b" }');
  expect(run()).toBe('a[out-of-memory on line 3]');
  open('crux', 'int a[20000000];\nint b[20000000];\nvoid main() { printInt(1); }');
  expect(run()).toBe('[out-of-memory on line 2]');
});

test('a frame grows only when its declarations are reached', () => {
  open(
    'source',
    `func down(n integer) {
       print n
       if n > 1 {
         var a [20000000] integer
         down(n + 1)
       } else { down(n + 1) }
     }
     down(0)`,
  );
  expect(run()).toBe('0123[out-of-memory on line 4]');
});

test('a copy that does not fit fails at its parameter', () => {
  open(
    'src3',
    `P; var a: array[20000000] of int;
     F(
       b: array[20000000] of int): int; begin return 1; end end F
     begin write "x"; write F(a); end end P`,
  );
  expect(run()).toBe('x[out-of-memory on line 3]');
});

test('strings that are read survive the growth of the stack, and a few cost little', () => {
  open(
    'src3',
    `P; Reverse(n: int): int;
     begin
       var s: string; var room: array[1000] of int;
       if n = 0 then return 0; end if;
       read s; Reverse(n - 1); writeln s; return 0;
     end end Reverse
     begin var n: int; read n; Reverse(n); end end P`,
  );
  const lines = Array.from({ length: 500 }, (_, index) => `${index} `.repeat(400));
  expect(run(`500\n${lines.join('\n')}`)).toBe(`${lines.toReversed().join('\n')}\n`);
  expect(memoryAfterRunning(2, '2 a\nb\n')).toBeLessThan(MEBIBYTE);
});
