/** Whole programs, by the way in which their messages could go wrong. */

import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { applyEdits, errorsOf } from './diagnose.ts';
import { programWith } from './hosts.ts';

const compiler = await loadNodeCompiler();

const wording = ({ message, notes }) => [message, ...notes.map((note) => note.message)].join('\n');

/** The text of each line that has an error. */
function linesAtFault(language, source) {
  const lines = source.split('\n');
  return errorsOf(compiler, language, source).map(({ location }) =>
    lines[location.line - 1].trim(),
  );
}

function onlyError(language, source) {
  const errors = errorsOf(compiler, language, source);
  expect(errors.map(wording)).toHaveLength(1);
  return errors[0];
}

describe('advice is true of the program', () => {
  test.each([
    ['bits', 'if (b2 > 0) then\nread(b2);', '`if` is still open', 'last statement'],
    ['bits', 'while (b2 > 0)\nif (b2 > 1) then\nread(b2);', '`endif endwhile`', 'last statement'],
    ['bits', 'if (b2 > 0) then\nread(b2);\nreturn;\nendif', 'last statement', 'still open'],
    ['bits', 'b2 <--- 9 - width;', '`width` is not a variable name', 'unary'],
    ['bits-2022', 'while (b2 > 0)\nread(b2);', '`while` is still open', 'last statement'],
    ['source', 'a = 1 % the first of them', 'does not start a comment', 'remainder'],
    ['source', 'a = b % 2', 'remainder', 'comment'],
    ['source', 'if true { a = a + print b }\nprint a', 'found `print`', 'reserved'],
    ['source', 'print a: b', '`:`', 'braces'],
    ['crux', '-- counts down', 'does not start a comment', 'unary'],
    ['crux', 'int do;\ndo = 1 + ;', 'expected an expression', 'loop'],
    ['crux-2020', 'loop { }', '`while true', '`break`'],
    ['crux-2022', 'while a < 1 { }', '`for (', '`loop'],
    ['crux-rust', 'for a in b { }', '`while i < n', '`loop'],
    ['src3', '% the first of them', 'between `/*` and `*/`', 'expected'],
    ['simple', 'display(a);', '`read(…);` and `write(…);`', ':='],
    ['simple', 'a (1 + 2);', '`:=`', 'shape'],
    ['simple-es', 'mostrar(a);', '`leer(…);` and `escribir(…);`', 'write'],
    ['source', 'show "a"', '`show` does not start a statement', 'expected'],
  ])('%s: %j', (language, statements, said, unsaid) => {
    const text = wording(onlyError(language, programWith(language, statements)));
    expect(text).toContain(said);
    expect(text).not.toContain(unsaid);
  });

  test.each([
    ['bits', 'record #p\n  type int : x;\n  type int : y;\nendrecord;\ntype int : c2 : global;'],
    [
      'bits-2022',
      'union #p\n  type int : x;\n  type int : y;\nendunion\ndefinetype union #p as #q',
    ],
  ])('%s: definitions outside a function are one error', (language, definitions) => {
    const source = programWith(language, 'read(b2);', definitions);
    expect(onlyError(language, source).message).toContain('inside a function');
  });

  test('a late `var` in SRC3 is named as such after a subroutine too', () => {
    const source = programWith(
      'src3',
      'a := c;',
      'G(): int; begin return 1; end end G\nvar c: int;',
    );
    expect(onlyError('src3', source).code).toBe('misplaced-declaration');
  });
});

describe('nothing is said of tokens that recovery made up', () => {
  test.each([
    ['source', 'start\n  show "a"\nstop', ['start', 'show "a"', 'stop']],
    ['source', 'print a\nstart\n  show "a"\nstop\nprint b', ['start', 'show "a"', 'stop']],
    ['source', 'start\nprint a\nstop', ['start', 'stop']],
    ['crux', 'show "a"\nprintln();', ['show "a"']],
    ['src3', 'start\n  a := 1;\nstop\nb := 2;', ['start', 'stop']],
  ])('%s: %j', (language, statements, lines) => {
    const source = programWith(language, statements);
    expect(linesAtFault(language, source)).toEqual(lines);
    expect(errorsOf(compiler, language, source).map(wording).join()).not.toContain('`)`');
  });

  test('a body with neither brace is one error', () => {
    onlyError('source', programWith('source', 'while a < 3 a = a + 1'));
  });
});

describe('one mistake made many times is one error, and one fix', () => {
  test.each([
    ['bits', 'type int : total;\nread(total);\ntotal <--- total * total;\nwrite(total);'],
    ['bits', 'type int : Sum1;\nread(Sum1);\nif (Sum1 > 0) then write(Sum1); endif'],
    ['bits', 'type real : list;\nread(list);\nlist <--- list + list;'],
    ['bits', 'WHILE (b2 < 3)\n  READ(b2);\nENDWHILE'],
    ['bits-2022', 'type int : total;\nread(total);\nwrite(total);'],
    ['crux', 'int break;\nbreak = 2;\nprintInt(break * break);'],
    ['crux', '# first\na = 1; # second\n# third, and so on'],
    ['source', '% first\n% second of them\nprint a\n% third'],
    ['src3', 'var my_sum: int;\nmy_sum := 1;\nwriteln my_sum;'],
    ['src3', 'IF a < b THEN\n  WRITELN a;\nELSE\n  WHILE a > 0 DO a := a - 1; END WHILE;\nEND IF;'],
    ['simple-es', 'leer(año);\naño := año + 1;\nescribir(año);'],
  ])('%s: %j', (language, statements) => {
    const source = programWith(language, statements);
    const { fix } = onlyError(language, source);
    expect(errorsOf(compiler, language, applyEdits(source, fix.edits))).toEqual([]);
  });

  test('a whole SRC3 program in capitals, however long', () => {
    const body = 'WRITELN n;\n'.repeat(500);
    const source = `P;\nVAR n: INT;\nVAR m: ARRAY[2] OF REAL;\nBEGIN\n${body}END\nEND P`;
    const { fix, notes } = onlyError('src3', source);
    expect(notes[0].message).toContain('small letters');
    expect(errorsOf(compiler, 'src3', applyEdits(source, fix.edits))).toEqual([]);
  });

  test('renaming a variable leaves a field of that name alone', () => {
    const source = `_main record #p type int : size; type int : y; endrecord;
      type record #p : b2; type int : size;
      size <--- b2.size; return; end`;
    const fixed = applyEdits(source, onlyError('bits', source).fix.edits);
    expect(fixed).toContain('b3 <--- b2.size;');
    expect(errorsOf(compiler, 'bits', fixed)).toEqual([]);
  });
});

describe('no mistake hides a later one', () => {
  test.each([
    ['crux', 'int endless;\nfor (;;)\n  a = 1;\nendless = * 2;', ['for (;;)', 'endless = * 2;']],
    ['crux', 'int end;\nfor (;;)\n  a = 1;\nend = * 2;', ['for (;;)', 'end = * 2;']],
    ['simple', 'a := 1\nshow(a);', ['a := 1', 'show(a);']],
    [
      'src3',
      'IF (a > 0) AND (b > 0) THEN\nEND IF;\na := * 2;',
      ['IF (a > 0) AND (b > 0) THEN', 'IF (a > 0) AND (b > 0) THEN', 'a := * 2;'],
    ],
    ['simple', 'while a\n  a := 1;\nendpoint := 1 1;', ['while a', 'endpoint := 1 1;']],
    [
      'bits',
      'type real : half;\nread(half);\nb2 <--- half;',
      ['type real : half;', 'b2 <--- half;'],
    ],
  ])('%s: %j', (language, statements, lines) => {
    expect(linesAtFault(language, programWith(language, statements))).toEqual(lines);
  });
});

describe('a foreign heading keeps its block, so a slip below it gets its usual message', () => {
  test.each([
    ['crux', 'for (a = 0; a < 3; a++) { printInt(a); }', 'printInt(a)'],
    ['crux-go', 'for (int i = 0; i < 3; i++) {\n  printInt(a);\n}', 'printInt(a)'],
    ['crux-rust', 'for (int i = 0; i < 3; i++) {\n  printInt(a);\n}', 'a = 1'],
    ['crux-rust', 'foreach (a : b) {\n  printInt(a);\n}', 'a = 1 + ;'],
  ])('%s: %j', (language, foreign, slip) => {
    const [, ...later] = errorsOf(compiler, language, programWith(language, `${foreign}\n${slip}`));
    expect(later.map(wording)).toEqual([wording(onlyError(language, programWith(language, slip)))]);
  });
});

describe('a line that stops short is blamed, and not the next', () => {
  test.each([
    ['source', 'f\nprint a', 'f'],
    ['source', 'f\na = 1', 'f'],
    ['source', 'a\nprint a', 'a'],
    ['source', 'a = b +\nprint a', 'a = b +'],
    ['crux', 'f\nif true { }', 'f'],
    ['src3', 'a\nwriteln a;', 'a'],
  ])('%s: %j', (language, statements, line) => {
    expect(linesAtFault(language, programWith(language, statements))).toEqual([line]);
  });
});

test.each([
  ['crux', 'main() {\n  printInt(1 + + 2);\n  println();\n  printInt(3)\n}'],
  ['crux-go', 'fnuc main() {\n  var a int;\n  a = 1 + + 2;\n  println();\n  printInt(a)\n}'],
])('a slip in the first line of a %s program does not make it another language', (id, source) => {
  const codes = errorsOf(compiler, id, source).map(({ code }) => code);
  expect(codes).toHaveLength(3);
  expect(codes).not.toContain('other-language');
});

test('without indentation, a missing brace goes before the next function', () => {
  const source = 'void main() {\nif true {\nprintln();\n}\nvoid g() {\n}';
  expect(onlyError('crux', source).location.line).toBe(4);
});
