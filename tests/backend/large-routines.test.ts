import { expect, test } from 'vitest';
import { execute, moduleOf } from '../support/execute.ts';
import { compiler, debug, open, run, wat } from './support.ts';

const padding = (statement) => `${statement}\n`.repeat(5000);
const functionCount = () => compiler.ask('wat', { level: 0 }).text.match(/^ {2}\(func/gm).length;

test('break, continue and return find their way out of the parts of a long routine', () => {
  open(
    'crux',
    `int f(int n) {
       int sum; int turn;
       loop {
         turn = turn + 1;
         ${padding('sum = sum + 1;')}
         if turn == 1 { continue; }
         if n == 2 { return sum + f(1); }
         if turn == 3 { break; }
         ${padding('sum = sum + 2;')}
       }
       return sum;
     }
     void main() { printInt(f(2)); }`,
  );
  expect(functionCount()).toBeGreaterThan(10);
  expect(run()).toBe('35000');
});

test('a part can leave several loops, declare arrays, and return an array', () => {
  open(
    'source',
    `var n integer
     while true { while true { var a [9] integer ${padding('n = n + 1')} a[0] = a[0] + 1 print a[0]
       if n > 5000 { break 2 } } }
     print " ", n`,
  );
  expect(run()).toBe('11 10000');
  open(
    'src3',
    `P; var r: array[20] of int;
     F(n: int): array[20] of int;
     begin var a: array[20] of int; ${padding('a[3] := a[3] + n;')} return a; end end F
     begin r := F(2); write r[3]; end end P`,
  );
  expect(run()).toBe('10000');
});

test('a part keeps its busiest variables in locals', () => {
  open('source', `func f(step integer) { var n integer\n${padding('n = n + step')} print n } f(3)`);
  expect(run()).toBe('15000');
  const accesses = compiler.ask('wat', { level: 0 }).text.match(/i64\.(load|store)/g);
  expect(accesses.length).toBeLessThan(5 * functionCount());
});

test('a part makes no copy of a variable that other code can reach', () => {
  open(
    'source',
    `func f() { var n integer
       func double() { n = n + n }
       n = 1 double() n = n + 1 double() print n, " "
       ${padding('n = n + 1')} print n }
     f()`,
  );
  expect(run()).toBe('6 5006');
  open(
    'src3',
    `P; var g: int;
     F(var a, b: int): int; begin ${padding('a := a + 1; b := b + 1;')} return a; end end F
     begin write F(g, g); end end P`,
  );
  expect(run()).toBe('10000');
});

test('the debugger does not show parts', () => {
  const session = debug('source', `func f() {\nvar n integer\n${padding('n = n + 1')}}\nf()`);
  const { stack, variables } = session.seek(4001);
  expect(stack.map(({ location }) => location.line)).toEqual([4003, 5004]);
  expect(variables).toMatchObject([{ name: 'n', value: { text: '4000', changed: true } }]);
});

test('a routine may have more variables than an engine allows locals', () => {
  const names = Array.from({ length: 51_000 }, (_, index) => `v${index}`);
  open('source', `func f() { var ${names.join(',')} integer v50999 = 7 print v0, v50999 } f()`);
  expect(run()).toBe('07');
});

test('one expression may take more code than an engine allows a function', () => {
  let sum = 'a[i][i]';
  for (let level = 0; level < 18; level++) sum = `(${sum}+${sum})`;
  open(
    'source',
    `var a [2][2] integer var i integer func f() { i = 1 } f() a[1][1] = 1 print ${sum}`,
  );
  expect(execute(moduleOf(compiler, { level: 0 })).output).toBe(`${2 ** 18}`);
});

test('subscripts may nest as deep as any expression', () => {
  open('source', `var a [2] integer a[0] = 1 print ${'a['.repeat(1001)}0${']'.repeat(1001)}`);
  expect(run()).toBe('1');
});

test('a sum of 1,000 terms is not split', () => {
  open('source', `var n integer print n${' + n'.repeat(999)}`);
  expect(functionCount()).toBe(1);
  expect(wat()).toContain('(local $n i64)');
});
