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
  ['bits', 'if ((b2 < 1)) then write(1); endif'],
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
])('in %s, `%s` is told what to write', (language, wrong, advice) => {
  const { error } = onlyError(language, wrong);
  expect(error.notes.map(({ message }) => message).join('\n')).toContain(advice);
});
