/** Our own passes of -O2: that each does its job, and stands back where it must. */

import { describe, expect, test } from 'vitest';
import { count, innermostLoops, open, run, textAfter, wat } from './support.ts';

describe('glassbox-promote', () => {
  const crux = (declarations, body) =>
    open(
      'crux',
      `int g; int n; ${declarations} void main() { n = readInt(); ${body} printInt(g); }`,
    );

  test('keeps globals out of memory while a loop runs', () => {
    crux('', 'loop { if g >= n { break; } g = g + 2; }');
    expect(innermostLoops(textAfter('glassbox-promote'))).toEqual([
      expect.not.stringMatching(/\.(load|store)/),
    ]);
    expect(run('5')).toBe('int?6');
  });

  test.each([
    ['reads it', 'void f() { printInt(g); }', 'int?1233'],
    ['changes it', 'void f() { g = g + 1; }', 'int?4'],
    ['changes it through another', 'void e() { n = n - 1; } void f() { e(); }', 'int?2'],
  ])('leaves a variable alone if a routine called in the loop %s', (_, routines, printed) => {
    crux(routines, 'loop { if g >= n { break; } g = g + 1; f(); }');
    expect(run('3')).toBe(printed);
  });

  test('stores the variable on every way out', () => {
    open(
      'source',
      `var g integer
       func show() { print g, " " }
       func early() { while true { g = g + 1 if g = 3 { return } } }
       early() show()
       while true { show() while true { g = g + 1 if g = 5 { break } if g = 7 { break 2 } } }
       show()`,
    );
    expect(run()).toBe('3 3 5 7 ');
  });

  test('stores what the result of a return assigns, and minds references', () => {
    open(
      'src3',
      `P; var g, h: int;
       F(): int; begin while true do g := g + 1; return g := g * 10; end while; end end F
       Twice(var r: int): int;
       begin while h < 4 do h := h + 1; r := r + 1; write h; end while; return 0; end end Twice
       begin write F(), g; Twice(h); end end P`,
    );
    expect(run()).toBe('101024');
  });
});

describe('glassbox-find-remainders', () => {
  const source = (expression) =>
    open(
      'source',
      `var a, b integer func next() integer { input a return (a) } input a, b\nprint ${expression}`,
    );

  test.each(['a - a / b * b', 'a - b * (a / b)'])('finds %s', (expression) => {
    source(expression);
    expect(textAfter('glassbox-find-remainders')).toContain('i64.rem_s');
    const inputs = ['7 3', '-7 3', '7 -3', `${-(2n ** 63n)} -1`, '7 0'];
    expect(inputs.map(run)).toEqual(['1', '-1', '1', '0', '[division-by-zero on line 2]']);
  });

  test.each([
    ['a - a / b * a', '-7'],
    ['b - a / b * b', '-3'],
    ['next() - next() / b * b', '5'],
  ])('leaves %s', (expression, printed) => {
    source(expression);
    expect(textAfter('glassbox-find-remainders')).not.toContain('i64.rem_s');
    expect(run('7 3 8 4')).toBe(printed);
  });
});

describe('glassbox-follow-arguments', () => {
  // The loops keep the two routines from being inlined first.
  const crux = (body, main) =>
    open(
      'crux',
      `int a[4];\nvoid show(int k) { loop { printInt(a[k] + k); ${body} break; } }
       void pass(int k) { loop { show(k + 1); break; } }
       void main() { int n; n = readInt(); show(0); ${main} }`,
    );
  const isChecked = () => textAfter('glassbox-follow-arguments', 'show').includes('$bad_subscript');

  test('drops a check that every caller passes, through other routines too', () => {
    crux('', 'if (n >= 0) && (n < 3) { pass(n); }');
    expect(textAfter('glassbox-promote', 'show')).toContain('$bad_subscript');
    expect(isChecked()).toBe(false);
    expect(run('2')).toBe('int?03');
  });

  test.each([
    ['one caller may fail it', '', 'if (n >= 0) && (n < 4) { pass(n); }', 'int?0'],
    ['the routine calls itself', 'show(k + 2);', '', 'int?02'],
  ])('keeps it if %s', (_, body, main, printed) => {
    crux(body, main);
    expect(isChecked()).toBe(true);
    expect(run('3')).toBe(`${printed}[subscript-out-of-range on line 2]`);
  });
});

test('glassbox-fold-addresses finds every element, whatever the bounds and offsets', () => {
  const bounds = [0, 1, -3, 5000, 2n ** 40n, -(2n ** 62n)];
  for (const low of bounds.map(BigInt)) {
    const number = (n) => (n < 0 ? `(0 - ${-n})` : `${n}`);
    open(
      'src3',
      `P; var a: array[${low}..${low + 3n}, 1..3] of int;
       Sum(var b: array[${low}..${low + 3n}, 1..3] of int): int;
       begin var i, total: int; i := ${number(low - 2n)};
         while i < ${number(low + 2n)} do total := total * 10 + b[i + 2, 3]; i := i + 1; end while;
         return total; end end Sum
       begin var i, j: int; i := ${number(low + 1n)}; read j;
         while i <= ${number(low + 4n)} do a[i - 1, j + 1] := i - ${number(low)}; i := i + 1; end while;
         write Sum(a); end end P`,
    );
    expect(run('2'), `from ${low}`).toBe('1234');
  }
});

test('glassbox-branch evaluates just the operands that it should, in order', () => {
  const shapes = [
    ['A and B or C', (t) => (t(0) && t(1)) || t(2)],
    ['A and (B or C)', (t) => t(0) && (t(1) || t(2))],
    ['not (A or B) and not C', (t) => !(t(0) || t(1)) && !t(2)],
    ['A or not (B and C)', (t) => t(0) || !(t(1) && t(2))],
  ];
  for (const [shape, evaluate] of shapes) {
    const condition = shape.replace(/[ABC]/g, (name) => `t(${'ABC'.indexOf(name)})`);
    open(
      'source',
      `var v [3] integer func t(i integer) boolean { print i return (v[i] = 1) }
       input v[0], v[1], v[2]
       if ${condition} { print "y" } else { print "n" }
       while ${condition} { print "y" break }`,
    );
    expect(textAfter('glassbox-branch')).not.toContain('if (result i32)');
    for (let bits = 0; bits < 8; bits++) {
      const values = [0, 1, 2].map((index) => (bits >> index) & 1);
      let calls = '';
      const holds = evaluate((index) => {
        calls += index;
        return values[index] === 1;
      });
      expect(run(values.join(' '))).toBe(holds ? `${calls}y${calls}y` : `${calls}n${calls}`);
    }
  }
});

test('glassbox-inline-results keeps results out of memory, and stores them only at the end', () => {
  open(
    'bits',
    `_f input parameter list [int b2] output parameter list [int c2, int c3];
       type int : b3; b3 <--- b3 + b2; c2 <--- b3; c3 <--- 1; return [c2, d2]; end
     _main type int : d2 : global; type int : d3; read(d2); read(d3);
       [d2, d3] <--- call _f with parameters [d3]; write(d2); write(d3);
       [d2, d3] <--- call _f with parameters [d3]; write(d2); write(d3); return; end`,
  );
  expect(run('1 2')).toBe('2\n1\n1\n2\n');
  expect(wat(2)).not.toContain('$temporary');
});

test('a check is listed under its own line', () => {
  open(
    'source',
    'var a [4] integer var i, k integer input k\nwhile i < 9 {\nprint a[i * k]\ni = i + 1 }',
  );
  expect(wat(2)).toMatch(/;; 3: print a\[i \* k\](?:(?!;; \d).)*br_if \$bad_subscript/s);
});

test('glassbox-branch gives the value of a chain with the same operands evaluated', () => {
  open(
    'source',
    `var v [4] integer var holds boolean func t(i integer) boolean { print i return (v[i] = 1) }
     input v[0], v[1], v[2], v[3]
     holds = t(0) and t(1) or t(2) and t(3) if holds { print "y" }`,
  );
  expect(textAfter('glassbox-branch')).toContain('$logic_');
  const inputs = ['1 1 0 0', '1 0 1 1', '0 1 1 0', '0 1 0 1'];
  expect(inputs.map(run)).toEqual(['01y', '0123y', '023', '02']);
});

describe('glassbox-rotate-loops', () => {
  const crux = (loop) =>
    open('crux', `void main() { int i; int n; n = readInt(); ${loop} printInt(i); }`);
  const exitsBeforeLoop = () =>
    count(textAfter('glassbox-rotate-loops').split(/^ *loop /m)[0], /br(_if)? \$loop_1_exit/g);

  test.each([
    ['if i >= n { break; } i = i + 1;', 1, ['0', '5']],
    ['int k; if i >= n { break; } if i == 3 { break; } k = k + 1; i = i + k;', 2, ['0', '3']],
    ['if i >= n { break; } i = i + 2; if i > 3 { continue; } i = i - 1;', 1, ['0', '6']],
    ['i = i + 1; if i >= n { break; }', 0, ['1', '5']],
  ])('loop { %s } has %i tests before it', (body, tests, printed) => {
    crux(`loop { ${body} }`);
    expect(exitsBeforeLoop()).toBe(tests);
    expect([run('0'), run('5')]).toEqual(printed.map((text) => `int?${text}`));
  });
});
