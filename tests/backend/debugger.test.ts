import { expect, test } from 'vitest';
import { DEBUG_OUTPUT_BYTES } from '../../wasm_runtime/debug/replay.ts';
import { debug } from './support.ts';

const SQUARES = `func square(n integer) integer {
  var result integer
  result = n * n
  return (result)
}
var i, sum integer
while i < 3 {
  i = i + 1
  sum = sum + square(i)
}
print sum`;

const line = (snapshot) => snapshot.stack[0].location.line;
const linesOf = (session, moves) => moves.map((move) => line(session.move(move)));

/** "i=2", with a star for a change. */
function summary(variables) {
  return variables.map(({ name, value }) => `${name}=${value.text}${value.changed ? '*' : ''}`);
}

test('steps into, over and out, and back', () => {
  const session = debug('source', SQUARES);
  expect(line(session.snapshot())).toBe(7);
  expect(linesOf(session, ['into', 'into', 'into', 'into', 'back', 'out'])).toEqual([
    8, 9, 3, 4, 3, 7,
  ]);
  expect(linesOf(session, ['over', 'over', 'over', 'back-over'])).toEqual([8, 9, 7, 9]);
  expect(session.move('start').step).toBe(0);
  expect(session.move('back').step).toBe(0);
});

test('continues to breakpoints in both directions', () => {
  const session = debug('source', SQUARES);
  expect(session.steppableLines()).toEqual([3, 4, 7, 8, 9, 11]);
  session.setBreakpoints([4]);
  const calls = ['continue', 'over', 'continue', 'continue', 'reverse-continue'].map(
    (move) => session.move(move).stack[0].parameters,
  );
  expect(calls).toEqual(['n = 1', '', 'n = 2', 'n = 3', 'n = 2']);
  expect(session.move('end')).toMatchObject({
    ending: { kind: 'finished' },
    output: { earlier: '14' },
  });
  session.setBreakpoints([]);
  expect(session.move('reverse-continue').step).toBe(0);
});

test('marks what the last step changed, but not what it created', () => {
  const session = debug('source', SQUARES);
  expect(summary(session.seek(2).variables)).toEqual(['i=1*', 'sum=0']);
  expect(summary(session.seek(8).variables)).toEqual(['n=2', 'result=0']);
  expect(summary(session.move('into').variables)).toEqual(['n=2', 'result=4*']);
  expect(summary(session.variables(1))).toEqual(['i=2', 'sum=1']);
  expect(summary(session.move('end').variables)).toEqual(['i=3', 'sum=14']);
});

test('counts how often each line ran', () => {
  const { steps, ending, lineCounts } = debug('source', SQUARES).timeline();
  expect({ steps, ending }).toEqual({ steps: 18, ending: { kind: 'finished' } });
  const counts = Object.fromEntries(lineCounts.map(({ line, count }) => [line, count]));
  expect(counts).toEqual({ 3: 3, 4: 3, 7: 4, 8: 3, 9: 3, 11: 1 });
});

test('shows the variables of the enclosing activation, without those that are hidden', () => {
  const session = debug(
    'source',
    `var x, top integer
     func outer(n integer) {
       var x integer
       func inner() {
         if n > 0 { outer(n - 1) }
         print x
       }
       x = 10 + n
       inner()
     }
     outer(1)`,
  );
  session.setBreakpoints([6]);
  const { variables, depth } = session.move('continue');
  expect(depth).toBe(5);
  expect(summary(variables)).toEqual(['n=0', 'x=10', 'top=0']);
  expect(variables[1]).toMatchObject({ type: 'integer', enclosingRoutine: 'outer' });
  expect(summary(session.variables(2))).toEqual(['n=1', 'x=11', 'top=0']);
});

test('shows strings, reals, references and pages of arrays', () => {
  const session = debug(
    'src3',
    `P; var grid: array[-1..98, 5..14] of real; var s: string; var b: bool;
     Set(var x: real): int; begin x := 2.5;
       return 0; end end Set
     begin read s; b := s; Set(grid[50, 7]); end end P`,
    { input: 'héllo there\nrest' },
  );
  expect(session.move('into').input).toEqual({
    earlier: '',
    latest: 'héllo there\n',
    unread: 'rest',
  });
  session.setBreakpoints([3]);
  const [x, grid, s, b] = session.move('continue').variables;
  expect(summary([x, s, b])).toEqual(['x=2.5*', 's="héllo there"', 'b=true']);
  expect(x).toMatchObject({ kind: 'reference', refersTo: { name: 'grid[50, 7]' } });
  expect(grid.value).toMatchObject({ length: 1000, changed: true, firstChanged: 512 });
  expect(session.elements(0, grid.id, 511, 2)).toEqual([
    { subscripts: '50, 6', text: '0.0', changed: false },
    { subscripts: '50, 7', text: '2.5', changed: true },
  ]);
  expect(session.elements(0, grid.id, 999, 50)).toHaveLength(1);
});

test('shows records by field', () => {
  const session = debug(
    'bits',
    `_main record #point type int : x; type real : y; endrecord; type record #point : b2;
     b2.y <--- 1.50; return; end`,
  );
  expect(session.move('into').variables[0].value.fields).toEqual([
    { name: 'x', type: 'int', text: '0', changed: false },
    { name: 'y', type: 'real', text: '1.5', changed: true },
  ]);
});

test('ends at the failing step, with its stack', () => {
  const session = debug('source', 'func f(n integer) {\nprint "x", 1 / n\n}\nf(1)\nf(0)');
  const end = session.move('end');
  expect(end.ending).toMatchObject({
    kind: 'failed',
    error: { code: 'division-by-zero', line: 2 },
  });
  expect(end.stack).toMatchObject([
    { parameters: 'n = 0', location: { line: 2 } },
    { location: { line: 5 } },
  ]);
  expect(end.output).toEqual({ earlier: 'x1', latest: 'x', isCut: false });
  expect(session.move('back').ending).toBeUndefined();
  expect(session.seek(1e9)).toEqual(end);
});

test('endless recursion fails at the same step every time', () => {
  const session = debug('source', 'func f(n integer) {\nf(n + 1)\n}\nf(0)');
  const end = session.move('end');
  expect(end.ending.error).toMatchObject({ code: 'recursion-too-deep', line: 1 });
  expect(end.depth).toBeGreaterThan(3000);
  expect(end.stack.length).toBeLessThan(end.depth);
  session.move('back');
  expect(session.move('into')).toEqual(end);
});

test('an endless program stops after each budget, and its output is capped', () => {
  const session = debug('source', 'while true { print "0123456789" }', { budget: 100_000 });
  expect(session.timeline().steps).toBe(100_000);
  expect(session.timeline().ending).toBeUndefined();
  session.move('continue');
  const { step, outOfBudget, output } = session.move('continue');
  expect([step, outOfBudget, output.isCut]).toEqual([200_000, true, true]);
  expect(output.earlier).toHaveLength(DEBUG_OUTPUT_BYTES);
  expect(session.timeline().steps).toBe(200_000);
});

test('asks for input, and goes on with it', () => {
  const session = debug('source', 'var n integer\ninput n\ninput n', { inputIsOpen: true });
  expect(session.move('end')).toMatchObject({ step: 1, ending: { kind: 'needs-input' } });
  const resumed = session.provideInput('42\n');
  expect([resumed.ending, line(resumed), ...summary(resumed.variables)]).toEqual([
    undefined,
    3,
    'n=42*',
  ]);
  expect(session.timeline()).toMatchObject({ steps: 2, ending: { kind: 'needs-input' } });
  session.provideInput(null);
  expect(session.move('end').ending.error.code).toBe('input-ended');
});

test('reaches any step of a long run', () => {
  const session = debug('source', 'var i integer while i < 5000000 { i = i + 1 }');
  expect(summary(session.seek(9_999_998).variables)).toEqual(['i=4999999*']);
  expect(summary(session.seek(1001).variables)).toEqual(['i=500']);
});
