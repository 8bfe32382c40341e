import { marked } from 'marked';
import { expect, test } from 'vitest';
import { toCsv, toLatex, toMarkdown } from '../../web/grammar/common/table-text.ts';

const AWKWARD = [
  '|',
  '||',
  '*a*',
  '_b_',
  '`c`',
  '<b>',
  '&amp;',
  '\\',
  '\\|',
  '[x](y)',
  '$',
  '~~z~~',
];

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
const unescaped = (html: string) =>
  html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name: keyof typeof ENTITIES) => ENTITIES[name]);

test('a Markdown renderer gives back each symbol, in a cell of its own', () => {
  const row = AWKWARD.map((symbol) => [symbol]);
  const html = marked.parse(toMarkdown([row, row.with(0, ['s1', 'r2'])]), { async: false });
  const cells = (tag: string) =>
    [...html.matchAll(new RegExp(`<${tag}>(.*?)</${tag}>`, 'g'))].map(([, cell]) => cell);
  expect(cells('th').filter((cell) => cell.includes('<'))).toEqual([]);
  expect(cells('th').map(unescaped)).toEqual(AWKWARD);
  expect(cells('td')[0]).toBe('s1<br>r2');
});

test('no CSV cell starts as a formula does, and separators stay inside their cells', () => {
  const cells = ['=1+1', '+', '-', '@x', ' =a', ',', '"', ';', 'id'].map((symbol) => [symbol]);
  expect(toCsv([[...cells, ['s1', 'r2'], []]])).toBe(
    `'=1+1,'+,'-,'@x,"' =a",",","""",";",id,"s1\nr2",\r\n`,
  );
});

test('LaTeX sets each symbol as it is written', () => {
  const cell = (...lines: string[]) =>
    toLatex([[lines]])
      .split('\n')[1]
      .trim()
      .slice(0, -3);
  expect(cell('#$%&_{}')).toBe('\\texttt{\\#\\$\\%\\&\\_\\{\\}}');
  expect(cell('\\input')).toBe('\\texttt{\\textbackslash{}input}');
  expect(cell('<--')).toBe('\\texttt{\\textless{}-{}-}');
  expect(cell('A → ε')).toBe('\\texttt{A $\\rightarrow$ $\\varepsilon$}');
  expect(cell('s1', 'r2')).toBe('\\shortstack[l]{\\texttt{s1}\\\\\\texttt{r2}}');
});
