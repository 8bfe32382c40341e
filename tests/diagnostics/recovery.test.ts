import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { hasOneError, isPlacedWell, mutate, share } from './mutants.ts';

const compiler = await loadNodeCompiler();

function diagnose(language, source) {
  compiler.open({ language, source, strict: false });
  return compiler.ask('verdict').diagnostics;
}
const brief = (diagnostics) => diagnostics.map((d) => `${d.location.line} ${d.code}`);

test.each(compiler.languages())(
  'one wrong token in $name gives one error, in its place',
  { timeout: 300_000 },
  (language) => {
    const mutants = mutate(compiler, language, 250, 1);
    expect(share(mutants, hasOneError)).toBeGreaterThanOrEqual(0.9);
    expect(share(mutants, isPlacedWell)).toBeGreaterThanOrEqual(0.9);
  },
);

describe('a syntax error', () => {
  test('says what was found and exactly what could come next', () => {
    const [error] = diagnose('simple', 'begin write(1 +); end');
    expect(error.message).toBe('expected an expression, but found `)`');
    expect(error.notes[0].message).toBe('what can come next is a name, a number, `(`, `+` or `-`');
  });

  test('points at the bracket that is still open', () => {
    const [error] = diagnose('source', 'print 2 * (3 + (4 - 1)\nprint 5');
    expect(error.message).toBe('expected `)`, but found `print`');
    expect(error.notes[0].location).toMatchObject({ line: 1, column: 11 });
  });

  test('finds a missing brace by the indentation', () => {
    const lines = ['void main() {', '  if true {', '    println();', '  println();', '', '}'];
    const [error, ...others] = diagnose('crux', lines.join('\n'));
    expect([error.location.line, error.notes[0].location.line, others]).toEqual([3, 2, []]);
  });

  test('hides no mistake elsewhere', () => {
    const lines = ['var a integer', 'a = (1 + 2', 'print 2', 'a = true', 'print b', 'print 3)'];
    expect(brief(diagnose('source', lines.join('\n')))).toEqual([
      '2 missing-token',
      '4 type-mismatch',
      '5 undeclared-name',
      '6 unexpected-token',
    ]);
  });

  test('leaves no false trail when another follows closely', () => {
    const lines = [
      'void f() {',
      '  if true { } else if false {',
      '    println()',
      '  }',
      '}',
      'void main() {',
      '  int x = 5;',
      '  printint(x);',
      '}',
    ];
    expect(brief(diagnose('crux', lines.join('\n')))).toEqual([
      '2 foreign-syntax',
      '3 missing-token',
      '7 foreign-syntax',
      '8 undeclared-name',
    ]);
  });

  test('is found where the indentation ends a block, though another lies between', () => {
    const lines = ['if true {', '  print 1', 'print 2', 'print 2 == 2', 'print 3'];
    expect(brief(diagnose('source', lines.join('\n')))).toEqual([
      '2 missing-token',
      '4 foreign-syntax',
    ]);
  });

  test('in a declaration is not held against the uses', () => {
    const source = 'P;\nvar : 5;\nbegin\n  writeln count;\nend end P';
    expect(brief(diagnose('src3', source))).toEqual(['2 missing-token']);
  });

  test('leaves the rest of the tree', () => {
    diagnose('crux', 'void main() { printInt(1 + ); println(); }');
    const { kind, text, strings } = compiler.ask('tree');
    expect(Array.from(kind, (index) => strings[index])).toContain('Error');
    expect(Array.from(text, (index) => strings[index])).toContain('println');
  });
});

test('text in the wrong language is recognised', () => {
  const examples = compiler.explanations().find(({ code }) => code === 'unused-name').examples;
  for (const { language: written, right } of examples) {
    for (const { id: chosen } of compiler.languages()) {
      compiler.open({ language: chosen, source: right, strict: false });
      const { ok, likelyLanguage = chosen } = compiler.ask('verdict');
      expect(ok).toBe(likelyLanguage === chosen);
      // A short program may be right in several editions.
      expect(diagnose(likelyLanguage, right), `${written} as ${chosen}`).toEqual([]);
    }
  }
});
