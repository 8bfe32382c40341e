import fc from 'fast-check';
import { expect, test } from 'vitest';
import { execute, moduleOf } from '../support/execute.ts';
import { compiler, open, run, wat } from './support.ts';

const MAX = 2n ** 63n - 1n;

function program(body, routines = '') {
  return `P; var a: array[10] of int;\n${routines}\nbegin var i, j, n: int; read n; ${body} end end P`;
}

test.each([
  'a[9] := 1;',
  'while i < 10 do a[i] := i; i := i + 1; end while;',
  'i := 9; while i >= 0 do a[i] := i; i := i - 1; end while;',
  'while i < 3 do j := 0; while j <= i do a[3 * i + j] := 1; j := j + 1; end while; i := i + 1; end while;',
  'if (n >= 0) && (n < 10) then a[n] := 1; end if;',
  'if n < 0 then return 0; end if; a[n % 10] := 1;',
  'write n / 2, n % 7;',
  'if n > 0 then write 100 / n; end if;',
])('needs no check: %s', (body) => {
  open('src3', program(body));
  expect(wat()).not.toMatch(/"fail"|\$divide/);
});

test('a subscript that was checked is not checked again', () => {
  open('src3', program('a[n] := a[n] + 1;'));
  expect(wat().match(/br \$bad_subscript/g)).toHaveLength(1);
});

const BUMP = 'Bump(var x: int): int; begin x := x + 10; return 0; end end Bump';

test.each([
  ['one past the end', 'while i <= 10 do a[i] := i; i := i + 1; end while;', 0],
  ['a change after the test', 'while i < 10 do i := i + 1; a[i] := i; end while;', 0],
  [
    'a change in an inner loop',
    'while i < 10 do while i < n do i := i + 1; end while; a[i] := 1; end while;',
    10,
  ],
  ['a negative remainder', 'a[n % 10] := 1;', -3],
  [
    'an addition that wraps',
    'if n > 0 then if n + 1 < 10 then a[n + 1] := 1; end if; end if;',
    MAX,
  ],
  [
    'a negation that wraps',
    'if n < 0 then i := -n; if i < 10 then a[i] := 1; end if; end if;',
    -MAX - 1n,
  ],
  [
    'a change inside the test',
    'if (n >= 0) && (n < 10 + 0 * (n := 50)) then a[n] := 1; end if;',
    1,
  ],
  ['only one side of an or', 'if (n = 1) || (n > 5) then a[n] := 1; end if;', 10],
  ['a change through a reference', 'Bump(i); a[i] := 1;', 0],
  [
    'a change by an inner routine',
    'begin var k: int; F(x: int): int; begin return k := x; end end F k := 0; F(10); a[k] := 1; end;',
    0,
  ],
  ['a check in a branch not taken', 'if n < 5 then a[n] := 1; end if; a[n] := 2;', 10],
])('keeps the check for %s', (_, body, n) => {
  open('src3', program(body, BUMP));
  expect(run(`${n}`)).toBe('[subscript-out-of-range on line 3]');
});

test('keeps the checks of a divisor that may be 0 or -1', () => {
  open('src3', program('if n < 1 then write (-9223372036854775807 - 1) / n; end if;'));
  expect(run('0')).toBe('[division-by-zero on line 3]');
  expect(run('-1')).toBe(`${-MAX - 1n}`);
});

test('no loop holds a call that fails', () => {
  open('src3', program('while i < n do a[i] := 7 / j; i := i + 1; end while;'));
  const [loop] = /^( +)loop .*?^\1end/ms.exec(wat());
  expect(loop).toMatch(/br \$bad_subscript.*br \$zero_divisor/s);
  expect(loop).not.toMatch(/call \$(report|fail)/);
});

/** Source programs in which `‹e›` marks each subscript and divisor. `fuel` ends every loop. */
const { block } = fc.letrec((tie) => {
  const joined = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((all) => all.join(' '));
  const name = fc.constantFrom('i', 'j', 'n');
  const atom = fc.oneof(name, fc.constantFrom('0', '1', '2', '9', '10', '(-1)', `${MAX}`));
  const leave = 'fuel = fuel + 1 if fuel > 200 { break }';
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      atom,
      joined('(', tie('value'), fc.constantFrom('+', '-', '*'), atom, ')'),
      joined('(', tie('value'), '/ ‹', atom, '›)'),
    ),
    test: fc.oneof(
      { maxDepth: 1 },
      joined(name, fc.constantFrom('<', '<=', '>', '>=', '=', '!='), tie('value')),
      joined('not (', tie('test'), fc.constantFrom('and', 'or'), tie('test'), ')'),
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      joined('print a[‹', tie('value'), '›], i, j'),
      joined(name, '=', tie('value')),
      name.map((variable) => `${variable} = ${variable} + 1`),
      joined('if', tie('test'), '{', tie('block'), '} else {', tie('block'), '}'),
      joined('while', tie('test'), '{', leave, tie('block'), '}'),
      joined('repeat {', leave, tie('block'), 'if', tie('test'), '{ break } } until', tie('test')),
    ),
    block: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }).map((all) => all.join('\n')),
  };
});

test('a program does the same when the analysis cannot see its subscripts and divisors', () => {
  const heading = `var a [10] integer var i, j, n, fuel integer
    func hidden(x integer) integer { return (x) } input n\n`;
  const behaviour = (body, n, opening) => {
    open('source', heading + body.replaceAll('‹', opening).replaceAll('›', ')'));
    const { output, outcome } = execute(moduleOf(compiler, { level: 0 }), `${n}`);
    return [output, outcome.error?.message, outcome.error?.line];
  };
  fc.assert(
    fc.property(block, fc.constantFrom(-1, 0, 3, 9, 10, MAX, -MAX - 1n), (body, n) => {
      expect(behaviour(body, n, '(')).toEqual(behaviour(body, n, 'hidden('));
    }),
    { seed: 1, numRuns: 1500 },
  );
});
