import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { applyEdits, errorsOf } from './diagnose.ts';
import { programWith } from './hosts.ts';

const compiler = await loadNodeCompiler();

function onlyError(language, line) {
  const source = programWith(language, line);
  const errors = errorsOf(compiler, language, source);
  expect(errors.map(({ message }) => message)).toHaveLength(1);
  return { source, error: errors[0] };
}

test.each([
  ['simple', 'a = 1;', 'a := 1;'],
  ['simple', 'write(1;', 'write(1);'],
  ['crux', 'a = b * -2;', 'a = b * (0 - 2);'],
  ['crux', 'a = b % 2;', 'a = (b - b / 2 * 2);'],
  ['crux', 'a -= b + 1;', 'a = a - (b + 1);'],
  ['crux', 'while (a < 3) { a = 3; }', 'loop { if !(a < 3) { break; } a = 3; }'],
  ['crux', 'if a < 1 && a > 0 || a == 5 { }', 'if (a < 1) && (a > 0) || (a == 5) { }'],
  ['crux', 'if (a < 1) println();', 'if (a < 1) { println(); }'],
  ['source', 'a -= 2 + 3', 'a = a - (2 + 3)'],
  ['source', 'if a == b { }', 'if a = b { }'],
  ['source', 'print “hi”', 'print "hi"'],
  ['src3', 'a := m[0][1];', 'a := m[0, 1];'],
  ['src3', 'writeln(a, b);', 'writeln a, b;'],
  ['src3', 'if a < b writeln; end if;', 'if a < b then writeln; end if;'],
  ['bits', 'while b2 < 1 read(b2); endwhile', 'while (b2 < 1) read(b2); endwhile'],
  ['bits', 'if ((b2 < 1)) then write(1); endif', 'if (b2 < 1) then write(1); endif'],
  ['crux', 'if a => 0 { }', 'if a >= 0 { }'],
  ['source', 'if a =< 0 { }', 'if a <= 0 { }'],
  ['crux', 'if not a == 1 { }', 'if !(a == 1) { }'],
  ['crux', 'loop (a < 3) { a = 3; }', 'loop { if !(a < 3) { break; } a = 3; }'],
  ['crux', 'if a > 1 { }\nelse\n  a = 2;', 'if a > 1 { }\nelse { a = 2; }'],
  ['source', 'if (a < 1)\n  a = 1', 'if (a < 1) { a = 1 }'],
  ['crux', '/* Week 1:\n   a sum. */', '// Week 1:\n   // a sum. '],
  ['bits', '/* one, two */', '% one, two '],
  ['simple', 'a  a + 1;', 'a := a + 1;'],
  ['crux', 'a = 1 + + 2;', 'a = 1 + 2;'],
  ['crux', 'printInt a);', 'printInt(a);'],
  ['crux', 'printInt(a;)', 'printInt(a);'],
  ['crux', 'fi a > 1 { }', 'if a > 1 { }'],
  ['crux', 'a = 1:', 'a = 1;'],
  ['crux', 'c;\nc = true;', 'bool c;\nc = true;'],
  ['crux', 'println(a + 1);', 'printInt(a + 1); println();'],
  ['crux', 'println(a < 1);', 'printBool(a < 1); println();'],
  ['source', 'f\nprint a', 'f()\nprint a'],
  ['source', '{\n  a = a + 1\n} until a > 3', 'repeat {\n  a = a + 1\n} until a > 3'],
  ['source', '(* a sum *)', '/* a sum */'],
  ['src3', 'a =: 1;', 'a := 1;'],
  ['src3', 'a := 1; // one', 'a := 1; /* one */'],
  ['bits', 'b2 <-- 1;', 'b2 <--- 1;'],
  ['bits', 'type real : c2; c2 <--- c2 * 2;', 'type real : c2; c2 <--- c2 * 2.00;'],
  ['bits', 'if (b2 < 3.00) then read(b2); endif', 'if (b2 < 3) then read(b2); endif'],
  ['simple-es', 'print(a);', 'escribir(a);'],
  ['crux-2020', 'a = 1;', 'let a = 1;'],
  ['crux-2020', 'let a += 1;', 'let a = a + 1;'],
  ['crux-2020', 'printInt(a);', '::printInt(a);'],
  ['crux-2020', '::println(a);', '::printInt(a); ::println();'],
  ['crux-2020', 'if a < 1 && b < 1 { }', 'if (a < 1) and (b < 1) { }'],
  ['crux-2020', 'var c : int = 1;', 'var c : int; let c = 1;'],
  ['crux-2022', 'for (a = 0; a < 3; a++) { }', 'for (a = 0; a < 3; a = a + 1) { }'],
  ['crux-go', 'int c;', 'var c int;'],
  ['crux-go', 'for a < 3 { a = 3; }', 'loop { if !(a < 3) { break; } a = 3; }'],
  ['crux-rust', 'let mut c: int;', 'let c: int;'],
  ['crux-rust', 'loop { break; }', 'while true { break; }'],
  ['source-2016', 'a = 1', 'a := 1'],
  ['source-2016', 'if a != b then a := 1', 'if a not = b then a := 1'],
  ['source-2016', 'if 0 <= a < b then a := 1', 'if 0 <= a and a < b then a := 1'],
  ['source-2016', 'f()', 'f'],
  ['source-2016', '// a sum\na := 1', '% a sum\na := 1'],
  ['bits-2022', 'b2 += 1;', 'b2 <--- b2 + 1;'],
  ['src3', 'if a < b then ; end if;', 'if a < b then  end if;'],
  ['src3', 'while a < b do\n  a := 1;\nb := 2;', 'while a < b do\n  a := 1;\nend while;\nb := 2;'],
  [
    'src3',
    'if a < 1 then\n  a := 1;\nelse if a < 2 then\n  a := 2;\nend if;',
    'if a < 1 then\n  a := 1;\nelse if a < 2 then\n  a := 2;\nend if;\nend if;',
  ],
])('in %s, the fix for `%s` gives `%s`', (language, wrong, right) => {
  const { source, error } = onlyError(language, wrong);
  expect(applyEdits(source, error.fix.edits)).toBe(programWith(language, right));
});

test.each([
  ['crux', 'a = readInt() % 2;'],
  ['crux', 'a = a * b % 2;'],
  ['source', 'print a = b = 1'],
  ['crux', 'a = 2 ** 3;'],
  ['crux', 'a = b // 2;'],
  ['crux', 'if a > 1 // large\n  a = 2;'],
  ['crux', '/* first */ a = 1;'],
  ['source', 'if a > 1\n  a = 2\n  b = 3'],
  ['source', 'repeat { a = a + 1 } while a < 3'],
  ['source', 'while a < 1 { } else { }'],
  ['source', 'print\nprint a'],
  ['simple', 'read(a + 1);'],
  ['src3', 'a := int(1.5);'],
  ['src3', 'var c: array[0..a-1] of int;'],
  ['bits', 'global type int : c2;'],
  ['bits', 'write(.50);'],
  ['bits', 'b2 <--- 7 % 2;'],
])('in %s, `%s` gets no fix that would change its meaning', (language, wrong) => {
  expect(onlyError(language, wrong).error.fix).toBeUndefined();
});

test.each([
  ['bits', 'b8 <--- 1;', 'one of 2 to 7'],
  ['bits', 'read(total);', 'one of 2 to 7'],
  ['bits', 'b2 <--- 7 % 2;', 'starts a comment'],
  ['bits', 'write(12.);', '`12.00`'],
  ['bits', 'write(.25);', '`0.25`'],
  ['src3', 'writeln 12.;', '`12.0`'],
  ['crux', 'a = b > 0 ? 1 : 2;', '`if` and `else`'],
  ['source', 'a = 1 if true else 2', '(a if condition else b)'],
  ['src3', 'while a < 1 do a := 1; end;', '`while` is still open'],
  ['crux', 'if a < 1 && true { }', 'binds tighter'],
  ['crux', 'a = b = 0;', 'a statement of its own'],
  ['bits', 'b2 <--- _f(b2);', 'call _f with parameters'],
  [
    'bits',
    'if (b2 < 1) then\n  read(b2);\nelse if (b2 < 2) then\n  read(b2);\nendif',
    'own ending',
  ],
  ['src3', 'if (a < 1) {\n  a := 1;\n} else {\n  a := 2;\n}', 'end if'],
  ['src3', 'for a := 1 to 9 do\n  b := 1;\nend for;', 'count with `while'],
  ['src3', 'repeat\n  b := 1;\nuntil b > 0;', 'loop with `while'],
  ['source', 'do {\n  a = 1\n} while a < 3\nprint a', 'until'],
  ['simple', 'while a > 0 do\n  a := 1;\nend;', 'straight through'],
])('in %s, `%s` is told what to write', (language, wrong, advice) => {
  const { error } = onlyError(language, wrong);
  expect(error.notes.map(({ message }) => message).join('\n')).toContain(advice);
});

test.each([
  ['source', 'if a < 1 {\n  a = 1\n}\nelse if a < 2 {\n  a = 2\nprint a', 'expected `}`'],
  ['source', 'if a < 1 { }\nelse if (a < 2 { }', 'expected `)`'],
])('in %s, `%s` is not told that its else-if needs an ending', (language, wrong, message) => {
  const { error } = onlyError(language, wrong);
  expect(error.message).toContain(message);
  expect(error.notes.map((note) => note.message).join('\n')).not.toContain('own ending');
});

test.each([
  ['simple', 'a := a 1;'],
  ['simple', 'write(a 1);'],
  ['simple', '(a);'],
  ['crux', 'if a 1 { }'],
  ['crux', 'a = a + b) * 2;'],
  ['source', 'print 2 * (a + 1 * b'],
  ['src3', 'a + 1;'],
])('in %s, the fix for `%s` is named as one choice, and compiles', (language, wrong) => {
  const { source, error } = onlyError(language, wrong);
  expect(error.fix.title).toMatch(/^One choice: /);
  expect(errorsOf(compiler, language, applyEdits(source, error.fix.edits))).toEqual([]);
});

test.each([
  ['simple', 'a  a + 1;', 'Insert `:=`'],
  ['crux', 'a = 1 + + 2;', 'Remove the second `+`'],
  ['crux', 'a = 1\nb = 2;', 'Insert `;`'],
  ['bits', 'write b2);', 'Insert `(`'],
])('in %s, the one sensible repair of `%s` is named plainly', (language, wrong, title) => {
  expect(onlyError(language, wrong).error.fix.title).toBe(title);
});
