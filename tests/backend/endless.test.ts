import { expect, test } from 'vitest';
import { moduleOf } from '../support/execute.ts';
import { compiler, open, run, wat } from './support.ts';

const POLLS_BEFORE_STOPPING = 20;

/** Runs the open program's interruptible build, and stops it from inside `poll`. */
function runUntilStopped(level) {
  let polls = 0;
  const written = [];
  const glassbox = {
    write_int: (value) => written.push(Number(value)),
    fail() {
      throw new Error('failed');
    },
    poll() {
      if (++polls === POLLS_BEFORE_STOPPING) throw new Error('stopped');
    },
  };
  const module = moduleOf(compiler, { level, interruptible: true });
  expect(() => new WebAssembly.Instance(module, { glassbox }).exports.main()).toThrow('stopped');
  return written;
}

const ENDLESS_LOOPS = [
  'func spin(n integer) { while n > 0 { } } print 1 spin(5) print 2',
  'func spin(n integer) { repeat { } until n = 0 } print 1 spin(5) print 2',
  'func spin(n integer) integer { while n > 0 { } return (n) } var x integer print 1 x = spin(5) print 2',
  'func spin(n integer) integer { while n > 0 { } return (n) } var x integer print 1 x = spin(5) print 2, x',
  'func spin(n integer) { while n > 0 { if false { print 3 } } } print 1 spin(5) spin(6) print 2',
  'var i integer print 1 i = 1 while not i = 0 { i = i + 2 } print 2',
  'func spin(n integer) { while n > 0 { while true { break } } } print 1 spin(5) print 2',
];

test.each(ENDLESS_LOOPS)('-O2 keeps an endless loop, before what follows it: %s', (program) => {
  open('source', program);
  const text = wat(2);
  const main = text.slice(text.indexOf('(func $main'));
  const afterFirstPrint = main.slice(main.indexOf('call $write_int') + 1);
  expect(text).toMatch(/^ +loop /m);
  expect(afterFirstPrint).toMatch(/^(?:(?!call \$write_int).)*\n +(loop |call \$spin)/s);
  expect(text).not.toContain('may_not_end');
});

test.each([
  'func f(n integer) { if n > 0 { f(n) } } f(5) print 2',
  'func f(n integer) integer { return (f(n)) } var x integer x = f(5) print 2',
  'func f() { func g() { f() } g() } f() print 2',
])('-O2 keeps endless recursion: %s', (program) => {
  open('source', program);
  expect(run()).toBe('[recursion-too-deep on line 1]');
});

test('a loop that never repeats leaves no mark behind', () => {
  open(
    'source',
    `func once() { while true { break } }
     var n integer input n once() once()
     if n > 0 { while true { break } } else { repeat { } until true } print n`,
  );
  expect(run('4')).toBe('4');
  expect(wat(2)).not.toContain('may_not_end');
});

const doublingCalls = Array.from({ length: 60 }, (_, i) => `func f${i + 1}() { f${i}() f${i}() }`);

test.each([
  ...ENDLESS_LOOPS,
  'func f(n integer) { if n > 0 { f(n - 1) f(n - 1) } } print 1 f(99) print 2',
  `var i integer func f0() { i = i + 1 } ${doublingCalls.join(' ')} print 1 f60() print i`,
  // No single activation turns often enough to poll by itself.
  'func f(n integer) { var i integer while i < 9 and n > 0 { f(n - 1) i = i + 1 } } print 1 f(99)',
])('an interruptible module keeps polling: %s', (program) => {
  open('source', program);
  for (const level of [0, 2]) expect(runUntilStopped(level)).toEqual([1]);
});

test('a loop whose turns are slow polls at each of them', () => {
  open('source', 'var i integer while true { var a [100000] integer i = i + 1 print i }');
  expect(runUntilStopped(2)).toHaveLength(POLLS_BEFORE_STOPPING - 1);
});

test('only an interruptible module has the extra import', () => {
  open('source', 'func f(n integer) { while n > 0 { f(n - 1) } } f(0) print 1');
  for (const level of [0, 2]) {
    const imports = WebAssembly.Module.imports(moduleOf(compiler, { level }));
    expect(imports.map(({ name }) => name)).toEqual(['write_int']);
  }
});
