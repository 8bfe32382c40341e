import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generators } from '../wasm_runtime/generate/generators.ts';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { repository } from './support/programs.ts';

const compiler = await loadNodeCompiler();
const languages = compiler.languages();
const read = (file) => readFileSync(join(repository, 'public/examples', file), 'utf8');
const examples = JSON.parse(read('index.json'))
  .filter(({ language }) => languages.some(({ id }) => id === language))
  .map((example) => ({ ...example, source: read(example.file) }));
const familyOf = (id) => languages.find((each) => each.id === id)?.family;

function verdictOf(language, source, strict = true) {
  compiler.open({ language, source, strict });
  return compiler.ask('verdict');
}
const errorsOf = (verdict) => verdict.diagnostics.filter(({ severity }) => severity === 'error');

test('each extension still chooses the language that it always has', () => {
  const chosen = (extension) => languages.find((each) => each.extension === extension).id;
  expect(['.simple', '.crx', '.488', '.src3', '.bits'].map(chosen)).toEqual([
    'simple',
    'crux',
    'source',
    'src3',
    'bits',
  ]);
});

test('the editions of a family have labels that tell them apart', () => {
  for (const { id, family, edition } of languages) {
    const others = languages.filter((each) => each.family === family && each.id !== id);
    if (others.length === 0) continue;
    expect(edition).toBeTruthy();
    expect(others.map((each) => each.edition)).not.toContain(edition);
  }
});

describe.each(languages)('a program in $name', ({ id, family }) => {
  const generated = [1, 2, 3, 4, 5].map(
    (seed) => generators[id](seed, { portable: true, size: seed }).source,
  );
  const own = examples.filter(({ language }) => language === id);
  const valid = [...generated, ...own.map(({ source }) => source)].filter(
    (source) => verdictOf(id, source).ok,
  );

  test('is detected as an edition that compiles it, with no help from its extension', () => {
    expect(valid.length).toBeGreaterThan(9);
    for (const source of valid) {
      const found = compiler.detect(source, '.txt');
      expect(familyOf(found), source).toBe(family);
      expect(verdictOf(found, source).ok, source).toBe(true);
    }
  });

  test('is detected despite its mistakes', () => {
    const { source } = own.find(({ file }) => file.includes('errors'));
    expect(compiler.detect(source)).toBe(id);
  });

  test('gets one error in any other edition, which names one that compiles it', () => {
    for (const other of languages.filter((each) => each.family === family && each.id !== id)) {
      for (const source of valid) {
        const verdict = verdictOf(other.id, source);
        if (verdictOf(other.id, source, false).ok) continue;
        const label = `as ${other.id}:\n${source}`;
        expect(
          errorsOf(verdict).map(({ code }) => code),
          label,
        ).toEqual(['other-language']);
        expect(errorsOf(verdict)[0].message).toContain(verdict.likelyLanguage);
        expect(verdictOf(verdict.likelyLanguage, source).ok, label).toBe(true);
      }
    }
  });
});

test('an example with mistakes keeps its own errors', () => {
  for (const { language, source } of examples.filter(({ file }) => file.includes('errors')))
    expect(verdictOf(language, source).likelyLanguage).toBeUndefined();
});

test('a program with a mistake, in another edition, still gets one error', () => {
  const { source } = examples.find(({ file }) => file === 'crux-go/06-find-the-errors.crx');
  const verdict = verdictOf('crux', source);
  expect(verdict.likelyLanguage).toBe('crux-go');
  expect(verdict.diagnostics).toHaveLength(1);
});

test('a single difference keeps its advice, since it may be a slip', () => {
  const source = 'void main() {\n  int i;\n  for (i = 0; i < 3; i = i + 1) { println(); }\n}';
  const [error] = verdictOf('crux', source).diagnostics;
  expect(error).toMatchObject({ code: 'other-language', location: { line: 3 } });
  expect(error.notes.map(({ message }) => message).join()).toContain('`loop`');
});

test('an extension settles only a doubt', () => {
  const { source, file } = examples.find(({ language }) => language === 'bits');
  expect(compiler.detect(source, '.crx')).toBe(compiler.detect(source, extname(file)));
  expect(compiler.detect('???', '.crx')).toBe('crux');
  expect(compiler.detect('', '.488')).toBe('source');
});

test.each([
  ['nothing', ''],
  ['a letter', 'Dear class,\nif you have not read the handout, begin today (and write to me).\n'],
  ['Python', 'import sys\n\ndef main():\n    for line in sys.stdin:\n        print(len(line))\n'],
  [
    'C',
    '#include <stdio.h>\nint main(void) {\n  char *s = "hi";\n  printf("%s", s);\n  return 0;\n}\n',
  ],
  ['JSON', '{\n  "name": "glassbox",\n  "private": true\n}\n'],
  ['numbers', '1 2 3\n4 5 6\n'],
])('%s fits no language', (_, text) => {
  expect(compiler.detect(text, '.txt')).toBeUndefined();
});

describe('a language that is recognised but not compiled', () => {
  test.each([
    [
      '2012 to 2018',
      'func main() : void {\n  var x : float;\n  let x = 1.5;\n  ::printFloat(x);\n}',
    ],
    ['2012 to 2018', 'array grid : int[3][3];\nfunc main() : void {\n  let grid[1][1] = 1;\n}'],
    ['2013 to 2015', '% greets\n{\n  var n : integer\n  get n\n  put "hello ", n, newline\n}'],
    ['2013 to 2015', '{\n  var n : integer\n  if n < 1 then n := 1 fi\n}'],
    ['2013 to 2015', 'begin\n  integer n\n  n <= 1\n  put n, skip\nend'],
    ['2013 to 2015', '{\n  var n : integer\n  n := { n := 2 yields n + 1 }\n}'],
    ['BITS of 2018', '_main[]\n  int a;\n  a = 1;\n  print(a);\nend'],
    ['BITS of 2018', '# a comment\n_main [ ]\n  matrix m;\n  m = [1,2;3,4];\nend'],
    [
      'Micro',
      '-- adds\nPROGRAM add\nBEGIN\n  INT a;\n  FUNCTION VOID main() BEGIN WRITE(a); END\nEND',
    ],
  ])('%s gets one error, whatever is chosen: %j', (name, source) => {
    for (const language of [compiler.detect(source), ...languages.map(({ id }) => id)]) {
      const { diagnostics, likelyLanguage } = verdictOf(language, source);
      expect(diagnostics, language).toMatchObject([
        { code: 'unsupported-language', message: expect.stringContaining(name) },
      ]);
      expect(likelyLanguage).toBeUndefined();
    }
  });

  test.each([
    ['source-2016', '{\n  procedure put(n : Integer) { write n }\n  put(x)\n}'],
    ['source-2016', '{\n  var a, fi : Integer\n  fi := x\n}'],
    ['simple', 'begin\n  % not a comment\n  put x;\nend'],
    ['crux-2020', '// float\nfunc main() : void {\n  var float : int;\n  let x = float;\n}'],
    [
      'bits',
      '_main\n  record #r\n    type int : matrix;\n    type int : y;\n  endrecord;\n  write(b2.matrix);\n  return;\nend',
    ],
  ])('is not seen in a %s program that only has its words', (language, source) => {
    const codes = errorsOf(verdictOf(language, source)).map(({ code }) => code);
    expect(codes).not.toEqual([]);
    expect(codes).not.toContain('unsupported-language');
  });
});
