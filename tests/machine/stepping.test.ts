import { expect, test } from 'vitest';
import { placeAfter } from '../../wasm_runtime/debug/machine/machine.ts';
import { load } from './support.ts';

const FIBONACCI = `int memo[8];
int fib(int n) {
  if n < 2 { return n; }
  memo[n] = fib(n - 1) + fib(n - 2);
  return memo[n];
}
void main() {
  printInt(fib(4));
}`;

const texts = (values) => values.map(({ text }) => text);

/** The views on the way from a place, as far as the moves lead. */
function walk({ machine }, from, move, most = 1000) {
  const views = [];
  for (let place = from; views.length < most; ) {
    const moment = machine.at(place);
    views.push({ step: moment.step, ...machine.view(moment) });
    const next = placeAfter(moment, move);
    const isStuck = next.step === place.step && next.instruction === place.instruction;
    if (isStuck || (move !== 'back' && !moment.next)) break;
    place = next;
  }
  return views;
}

test('a statement is worked out on the operand stack', () => {
  const run = load('simple', 'begin a := 5; b := a - (2 + 1); end');
  const views = walk(run, { step: 1, instruction: 0 }, 'forward', 7);
  expect(views.map(({ next, operands }) => [texts(operands).join(' '), next.text])).toEqual([
    ['', 'local.get $a'],
    ['5', 'i64.const 2'],
    ['5 2', 'i64.const 1'],
    ['5 2 1', 'i64.add'],
    ['5 3', 'i64.sub'],
    ['2', 'local.set $b'],
    ['', 'the end of the function'],
  ]);
  expect(views[4].next.meaning).toBe('subtracts 3 from 5, giving 2');
  expect(views[3].operands.map(({ isTaken }) => isTaken)).toEqual([false, true, true]);
  expect(views[6].locals.filter(({ changed }) => changed)).toMatchObject([
    { name: '$b', text: '2' },
  ]);
  expect(views[6].step).toBe(2);
});

test('going back retraces going forwards, through calls and returns', () => {
  const run = load('crux', FIBONACCI);
  const forwards = walk(run, { step: 0, instruction: 0 }, 'forward');
  const { steps } = run.session.timeline();
  expect(forwards.length).toBeGreaterThan(150);
  expect(forwards.at(-1).step).toBe(steps);
  expect(walk(run, { step: steps, instruction: 0 }, 'back').reverse()).toEqual(forwards);
});

test('values that wait under a call are there when it returns', () => {
  const run = load('crux', FIBONACCI);
  // The last `return n` is that of fib(0), under fib(2) and fib(4).
  const views = walk(run, { step: run.stepOn(5, 3) - 1, instruction: 0 }, 'forward', 40);
  expect(views[0].waiting).toBe(4);
  const sum = views.findLast(({ next }) => next?.text === 'i64.add');
  expect(sum.calls).toEqual(['$main', '$fib']);
  expect(texts(sum.operands)).toEqual(['32', '2', '1']);
  expect(sum.operands[0].note).toBe('the address of memo[...], less 1024');
  const sources = sum.operands
    .slice(1)
    .map(({ source }) => FIBONACCI.slice(source.start, source.end));
  expect(sources).toEqual(['fib(n - 1)', 'fib(n - 2)']);

  const store = views.findLastIndex(({ next }) => next?.text.startsWith('i64.store'));
  const access = { isWrite: true, address: 1056, name: 'memo[4]', value: '3' };
  expect(views[store].accesses.at(-1)).toMatchObject({ ...access, when: 'next' });
  expect(views[store].accesses.at(-1).bytes).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
  expect(views[store + 1].accesses.at(-1)).toMatchObject({ ...access, when: 'last' });
  expect(views[store + 1].accesses.at(-1).bytes).toEqual([3, 0, 0, 0, 0, 0, 0, 0]);
});

test('a call of the library is entered, or stepped over', () => {
  const run = load('source', 'print "hi"');
  const functions = (move) =>
    new Set(walk(run, { step: 0, instruction: 0 }, move).map(({ calls }) => calls.at(-1)));
  expect(functions('forward')).toEqual(new Set(['$main', '$write_string']));
  expect(functions('over')).toEqual(new Set(['$main']));
});

test('a failed check is followed to the call that ends the run', () => {
  const run = load('crux', 'int a[2];\nvoid main() { int i; i = 2; a[i] = 1; }');
  const views = walk(run, { step: 1, instruction: 0 }, 'forward');
  const taken = views.flatMap(({ next }) => next?.text ?? []);
  expect(taken).toContain('br $bad_subscript');
  expect(taken.at(-1)).toBe('call $fail');
  expect(views.at(-1).step).toBe(run.session.timeline().steps);
});

test('a place past the end of a step is its last instruction', () => {
  const { at } = load('simple', 'begin a := 5; end');
  expect(at(0, 1e15)).toMatchObject({ step: 0, instruction: 1, length: 2 });
});

test('a step far into a run has the same values as in the debugger', () => {
  const source = 'void main() { int i; int sum; loop { i = i + 1; sum = sum + i * i; } }';
  const { session, view } = load('crux', source);
  const expected = session.seek(30_000_000).variables.map(({ value }) => value.text);
  expect(texts(view(30_000_000, 0).locals)).toEqual(expected);
  expect(expected[0]).toBe('10000000');
});

test('reals keep their odd values on the way to the interpreter', () => {
  const { view, stepOn } = load(
    'src3',
    `T; var huge, none, zero: real;
begin
  huge := 1e308 * 10.0; none := huge - huge; zero := -0.0;
  writeln huge;
  writeln none, zero;
end end T`,
  );
  expect(texts(view(stepOn(5), 0).locals)).toEqual(['inf', 'nan', '-0.0']);
});

test("calls that overflow the engine's stack are interpreted instead", () => {
  const names = Array.from({ length: 900 }, (_, index) => `v${index}`);
  const { view, stepOn } = load(
    'source',
    `func down(n integer) {
  var ${names.join(', ')} integer
  if n < 300 { down(n + 1) } else {
    print n
  }
}
down(1)`,
  );
  expect(view(stepOn(4), 0)).toMatchObject({
    depth: 301,
    next: { meaning: 'pushes 300, the value of $n' },
  });
});
