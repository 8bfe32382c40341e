import { expect, test } from 'vitest';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';

const compiler = await loadNodeCompiler();

/** The names on offer at the `|`. */
function offered(language, text) {
  compiler.open({ language, source: text.replace('|', ''), strict: false });
  return compiler.ask('completions', { offset: text.indexOf('|') }).map(({ name }) => name);
}

test.each([
  ['crux', 'void main() {\n int count;\n c|', 'count'],
  ['crux', 'void main() {\n int count;\n |', 'count'],
  ['source', 'func p(count integer) {\n print 1\n c|', 'count'],
  ['src3', 'D;\nbegin\n var count: int;\n c|', 'count'],
  ['bits', '_main\n type int : b2;\n b|', 'b2'],
])('a %s block that is not closed yet still offers its names', (language, text, name) => {
  expect(offered(language, text)).toContain(name);
});

test('names of closed scopes and of later declarations are not offered', () => {
  const text = 'var a integer\nfunc p(b integer) { }\nfunc q(c integer) { print | }\nvar d integer';
  expect(offered('source', text)).toEqual(['a', 'c', 'p', 'q']);
});
