import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';

const compiler = await loadNodeCompiler();

const WRAPPERS = {
  simple: (line) => `begin\n${line}\nend`,
  crux: (line) => `int a; int b;\nvoid main() {\n${line}\n}`,
  source: (line) => `var a, b integer\n${line}\n`,
  src3: (line) => `P; var a, b: int; var m: array[2, 2] of int;\nbegin\n${line}\nend end P`,
  bits: (line) => `_main type int : b2;\n${line}\nreturn; end`,
};

function onlyError(language, line) {
  const source = WRAPPERS[language](line);
  compiler.open({ language, source, strict: false });
  const errors = compiler.ask('verdict').diagnostics.filter((d) => d.severity === 'error');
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
  ['src3', 'if a < b then ; end if;', 'if a < b then  end if;'],
  ['src3', 'while a < b do\n  a := 1;\nb := 2;', 'while a < b do\n  a := 1;\nend while;\nb := 2;'],
  [
    'src3',
    'if a < 1 then\n  a := 1;\nelse if a < 2 then\n  a := 2;\nend if;',
    'if a < 1 then\n  a := 1;\nelse if a < 2 then\n  a := 2;\nend if;\nend if;',
  ],
])('in %s, the fix for `%s` gives `%s`', (language, wrong, right) => {
  const { source, error } = onlyError(language, wrong);
  const fixed = error.fix.edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
  expect(fixed).toBe(WRAPPERS[language](right));
});

test.each([
  ['crux', 'a = readInt() % 2;'],
  ['crux', 'a = a * b % 2;'],
  ['source', 'print a = b = 1'],
  ['src3', 'a + 1;'],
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
