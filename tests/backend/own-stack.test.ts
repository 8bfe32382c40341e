import { expect, test } from 'vitest';
import { readDebugInfo } from '../../wasm_runtime/debug/info.ts';
import { hasRecursion } from '../../wasm_runtime/run/failure.ts';
import { execute, moduleOf } from '../support/execute.ts';
import { listPrograms } from '../support/programs.ts';
import { compiler, debug, open } from './support.ts';

const BUILDS = [{ level: 0 }, { level: 2, interruptible: true }, { level: 0, debug: true }];

/** The open program's output on its own stack, and its error if it fails. Every build must agree. */
function runDeep(input = '') {
  const [first, ...others] = BUILDS.map((build) =>
    execute(moduleOf(compiler, { ...build, ownStack: true }), input),
  );
  expect(others).toEqual([first, first]);
  const { error } = first.outcome;
  return error ? `${first.output}[${error.code} on line ${error.line}]` : first.output;
}

const SUM = 'func sum(n integer) integer {\nif n = 0 { return (0) }\nreturn (n + sum(n - 1)) }\n';

test('recursion goes 100,000 deep, where the engine gives up', () => {
  open('source', `${SUM}print sum(100000)`);
  expect(execute(moduleOf(compiler, { level: 0 })).outcome.kind).toBe('failed');
  expect(runDeep()).toBe('5000050000');
});

test('routines that call one another keep their frames, copies and references', () => {
  open(
    'src3',
    `P; var a: array[2] of int; var count: int;
     Down(n: int; b: array[2] of int; var calls: int): array[2] of int;
     begin
       Step(): real; begin b[0] := b[0] + 1; b := Down(n - 1, b, calls); return 0.5; end end Step
       calls := calls + 1;
       if n > 0 && 0.25 + Step() = 0.75 then b[1] := b[1] + 2; end if;
       return b;
     end end Down
     begin a := Down(50000, a, count); write a[0], " ", a[1], " ", count; end end P`,
  );
  expect(runDeep()).toBe('50000 100000 50001');
});

test('a call resumes inside loops, conditions, subscripts and other calls', () => {
  open(
    'source',
    `${SUM}var a [4] integer
     func f(n integer) integer {
       var i, total integer
       if n = 0 { return (1) }
       while i < f(0) + 1 {
         repeat { a[f(0)] = a[f(0)] + f(f(0) - 1)  if f(0) = 2 { break 2 } } until f(0) = 1 or f(9) = 0
         total = total + (f(n - 1) if i = f(0) else sum(3) * f(0) / f(0))
         i = i + 1
       }
       return (total)
     }
     print f(20000), " ", a[1]`,
  );
  expect(runDeep()).toBe('120001 40000');
});

test('endless recursion ends, and names the routine that ran away', () => {
  open('source', `${SUM}func away() { var x integer x = sum(50) away() }\naway()`);
  expect(runDeep()).toBe('[recursion-too-deep on line 4]');
});

test('every recursive test program does the same on its own stack', () => {
  let compared = 0;
  for (const { name, language, source, valid, input } of listPrograms()) {
    if (!valid || /^(simple|bits)|memory/.test(name)) continue;
    open(language, source);
    const usual = moduleOf(compiler, { level: 0 });
    if (!hasRecursion(usual)) continue;
    const expected = execute(usual, input);
    if (expected.outcome.error?.code === 'recursion-too-deep') continue;
    expect(execute(moduleOf(compiler, { level: 0, ownStack: true }), input), name).toEqual(
      expected,
    );
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});

test('the debugger goes on in the deeper build, which has the same steps and addresses', () => {
  const deeperModule = () => moduleOf(compiler, { level: 0, debug: true, ownStack: true });
  const session = debug('source', `${SUM}print sum(100000)`, { deeperModule });
  expect(readDebugInfo(deeperModule())).toEqual(session.recording.info);
  const bottom = session.seek(200_001);
  expect(bottom.depth).toBe(100_002);
  expect(bottom.stack.slice(0, 2).map(({ parameters }) => parameters)).toEqual(['n = 0', 'n = 1']);
  expect(session.move('end')).toMatchObject({
    ending: { kind: 'finished' },
    output: { earlier: '5000050000' },
  });
});
