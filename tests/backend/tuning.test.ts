import { expect, test } from 'vitest';
import { compiler, open, run, wat } from './support.ts';

function changes(passName) {
  return compiler.ask('optimiser').passes.find(({ name }) => name === passName).changed;
}

test('small records live in locals, and results may replace their own arguments', () => {
  open(
    'bits',
    `_swap input parameter list [record #pair b2, int c3, record #pair c2]
           output parameter list [record #pair b3, record #pair b4];
       b3 <--- c2; b4 <--- b2 * c3; return [b3, b4]; end
     _main record #pair type int : x; type real : y; endrecord;
       type record #pair : b2; type record #pair : c2; type int : d2;
       read(b2); read(c2); read(d2);
       [b2, c2] <--- call _swap with parameters [b2, d2, c2];
       write(b2); write(c2); return; end`,
  );
  expect(run('1 2 3 4 10')).toBe('3 4.00\n10 20.00\n');
  expect(changes('glassbox-split-records')).toBe(true);
  expect(wat(2)).not.toContain('$stack_top');
});

const ARRAYS = 'var a, b [4] integer var i, best integer input i a[1] = 7 b[1] = 9\n';

test.each([
  ['if a[i] > best { best = a[i] } print best', '7'],
  ['print (a[i] if a[i] > b[i] else b[i])', '9'],
  [
    '{ func f(x, y integer) integer { if x < y { return (x) } return (y) } print f(b[i], a[i]) }',
    '7',
  ],
  ['{ func f() integer { if a[i] < b[i] { return (b[i]) } else { return (0) } } print f() }', '9'],
  ['if a[i] < b[i] { a[i] = b[i] } print a[1]', '9'],
  ['if i > 0 and a[i] > best { best = a[i] } print best', '7'],
  ['if a[i] < b[i] { best = best + 2 * a[i] } print best', '14'],
  ['if a[i] < b[i] { best = best + 1 } if a[i] > b[i] { best = best + 1 } print best', '1'],
  ['{ var f [4] boolean f[1] = true if f[i] { best = best + 1 } } print best', '1'],
  ['if a[i] < b[i] { b[0] = a[i] } else { b[0] = b[i] } print b[0]', '7'],
])('selects: %s', (statement, printed) => {
  open('source', ARRAYS + statement);
  expect(changes('glassbox-select')).toBe(true);
  expect(run('1')).toBe(printed);
  expect(run('4')).toBe('[subscript-out-of-range on line 2]');
});

test.each([
  'if i < 4 { best = a[i] } print best',
  'if i < 4 { best = best + a[i] } print best',
  'print (a[i] if i < 4 else 0)',
  'if i < 4 { a[i] = 1 } print best',
  'if i < 4 { best = 1 / (i - 1000000) } print best',
])('does not select where the condition is a guard: %s', (statement) => {
  open('source', ARRAYS + statement);
  expect(changes('glassbox-select')).toBe(false);
  expect(run('1000000')).toBe('0');
});

test('what one arm knows of a subscript is not used for the other', () => {
  open(
    'source',
    `var a [10] integer var i integer input i
     if i >= -1 and i < 5 { if i >= 0 { a[i + 1] = 1 } else { a[i + 1] = 2 } } print a[0], a[1]`,
  );
  expect([run('-1'), run('0')]).toEqual(['20', '01']);
});

test('a guard still keeps the selection from running', () => {
  open('source', `${ARRAYS}if i < 4 and a[i] > best { best = a[i] } print best`);
  expect(changes('glassbox-select')).toBe(true);
  expect(run('1000000')).toBe('0');
});

test('an unrolled call has variables of its own, and still fails in the right place', () => {
  open(
    'source',
    `func ackermann(m, n integer) integer {
       if m = 0 { return (n + 1) }
       if n = 0 { return (ackermann(m - 1, 1)) }
       if m < 5 { return (ackermann(m - 1, ackermann(m, n - 1))) }
     }
     func count(n integer) { var own integer own = own + n if n > 0 { count(n - 1) } print own }
     func fall(n integer) integer { if n > 0 { return (fall(n - 1)) }
     }
     count(3) print " ", ackermann(2, 3), fall(1)`,
  );
  expect(changes('glassbox-unroll-recursion')).toBe(true);
  expect(run()).toBe('0123 9[no-value-returned on line 8]');
});

test('a small recursive routine is not inlined over and over', () => {
  open('source', 'func f(n integer) { if n > 0 { f(n - 1) f(n - 2) n = 0 } } f(3) f(4)');
  expect(wat(2).match(/call \$f$/gm)).toHaveLength(2 + 4);
});
