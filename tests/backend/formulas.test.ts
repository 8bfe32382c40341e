/** The pass `glassbox-inline-formulas`. */

import { expect, test } from 'vitest';
import { open, run, textAfter, wat } from './support.ts';

const source = (routines, main) =>
  open('source', `var a [3] integer var g, n integer\n${routines}\ninput n ${main}`);
const callsLeft = () => textAfter('glassbox-inline-formulas').match(/call \$[fe]\b/g) ?? [];

test('a constant argument reaches the checks, and a formula may use another', () => {
  source(
    `func e(x, y integer) integer { return (x - x / y * y) }
       func f(x integer) integer { return (e(x * 3, 7)) }`,
    'print f(n)',
  );
  expect(callsLeft()).toEqual([]);
  expect(textAfter('glassbox-inline-formulas')).not.toContain('$zero_divisor');
  expect(run('4')).toBe('5');
});

test('early returns become branches where the function is a condition', () => {
  source(
    `func f(k integer) boolean {
         if k < 0 { return (false) } if k > 2 { return (true) } else { return (a[k] = 1) } }`,
    'a[1] = 1 if f(n - 1) { print "y" } else { print "n" }',
  );
  expect(textAfter('glassbox-branch')).not.toMatch(/if \(result|\$bad_subscript/);
  expect([0, 1, 2, 4].map((n) => run(`${n}`))).toEqual(['n', 'n', 'y', 'y']);
});

test.each([
  ['the formula changes it', 'g = g + 1 return (x * 10 + y)', 'g = n print f(g, g), g', '334'],
  ['the formula assigns its parameter', 'x = x + y return (x)', 'print f(n, 1), n', '43'],
  ['a later argument changes it', 'return (x * 10 + y)', 'print f(n, next())', '34'],
  ['it is used twice', 'return (x * 10 + x)', 'print f(next(), 0), n', '444'],
  ['it is never used', 'return (y)', 'print f(next(), 0), n', '04'],
  ['it holds the same formula', 'return (x - y)', 'print f(n * 2, f(n + 2, n))', '4'],
])('an argument keeps its value when %s', (_, body, main, printed) => {
  source(
    `func next() integer { n = n + 1 return (n) } func f(x, y integer) integer { ${body} }`,
    main,
  );
  expect(callsLeft()).toEqual([]);
  expect(run('3')).toBe(printed);
});

test('a variable of the formula starts at zero in every call', () => {
  source(
    'func f() integer { var s integer s = s + n return (s) }',
    'while g < 2 { print f() g = g + 1 }',
  );
  expect(callsLeft()).toEqual([]);
  expect(run('3')).toBe('33');
});

test('a nested formula finds the variables of the right call', () => {
  source(
    `func outer(k integer) {
         func f() integer { return (k * 2) }
         func inner() { if k > 0 { outer(k - 1) } print f() }
         inner() }`,
    'outer(n)',
  );
  expect(textAfter('glassbox-inline-formulas', 'inner')).not.toContain('call $f');
  expect(run('2')).toBe('024');
});

test.each([
  ['func f(k integer) integer { return (a[k]) }', 'print f(n)', 'subscript-out-of-range on line 2'],
  ['func f(k integer) integer { return (k) }', 'print a[f(n)]', 'subscript-out-of-range on line 3'],
  ['func f(k integer) integer { return (n / k) }', 'print f(0)', 'division-by-zero on line 2'],
  ['func f() integer { if n < 0 { return (1) } }', 'print f()', 'no-value-returned on line 2'],
])('an error stays in its place: %s', (routine, main, error) => {
  source(routine, main);
  expect(run('3')).toBe(`[${error}]`);
});

test("the rest of a statement is listed under its own line, not the formula's", () => {
  source('func f(k integer) integer { return (a[k]) }', 'while g < 2 { g = g + f(n + 1) * 7 }');
  expect(wat(2)).toMatch(/;; 2: func(?:(?!;; \d).)*\$bad_subscript/s);
  expect(wat(2)).toMatch(/;; 3: input(?:(?!;; \d).)*i64\.const 7/s);
});

test('a result that is received is assigned instead', () => {
  open(
    'bits',
    `_f input parameter list [real b2] output parameter list [real c2];
       c2 <--- c2 + b2 * 2.00; return [c2]; end
     _main type real : d2; read(d2); [d2] <--- call _f with parameters [d2]; write(d2); return; end`,
  );
  expect(textAfter('glassbox-inline-formulas', '_main')).not.toContain('call $_f');
  expect(run('1.50')).toBe('3.00\n');
});

test('a reference that the formula changes under another name is read first', () => {
  open(
    'src3',
    `P; var g: int;
     F(x: int): int; begin g := g + 1; return x; end end F
     Use(var r: int): int; begin return F(r); end end Use
     begin read g; write Use(g), g; end end P`,
  );
  expect(textAfter('glassbox-inline-formulas', 'Use')).not.toContain('call $F');
  expect(run('3')).toBe('34');
});

test('a variable that only a formula shared needs no frame', () => {
  source(
    'func outer(k integer) { func f() integer { return (k * 2) } print f() }',
    'outer(n) outer(1)',
  );
  expect(textAfter('glassbox-inline-results', 'outer')).toContain('$frame');
  expect(textAfter('glassbox-inline-formulas', 'outer')).not.toContain('$frame');
  expect(run('2')).toBe('42');
});

test('a formula may hold a routine that is never called', () => {
  source(
    `func f(k integer) integer {
       var s integer func unused() { s = s + k print s } s = k * 2 return (s) }`,
    'print f(n)',
  );
  expect(callsLeft()).toEqual([]);
  expect(run('2')).toBe('4');
});
