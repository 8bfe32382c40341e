/** Test programs pin each diagnostic to a line. These pin down the column, and what else it says. */

import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { diagnose, execute, LEVELS, moduleOf } from './support/execute.ts';

const compiler = await loadNodeCompiler();

const crux = (body: string) => ['crux', `void main() { ${body} }`];
const source = (body: string) => ['source', body];
const src3 = (body: string) => ['src3', `P; begin ${body} end end P`];
const bits = (body: string) => ['bits', `_main ${body} return; end`];

/** In `marked`, ▸ stands where the only error starts and ▹ where its note points. */
function checkPlaces(language: string, marked: string): void {
  const found = diagnose(compiler, { language, source: marked.replace(/[▸▹]/g, ''), strict: true });
  expect(found.map(({ location }) => location.start)).toEqual([
    marked.replace('▹', '').indexOf('▸'),
  ]);
  if (!marked.includes('▹')) return;
  const second = marked.replace('▸', '').indexOf('▹');
  expect(found[0].notes.map(({ location }) => location?.start)).toContain(second);
}

describe('a missing token is reported at the end of the token before it', () => {
  test.each([
    ['simple', 'begin a := 1▸   write(a); end'],
    crux('println()▸   println();'),
    source('print ▹(1 + 2▸   print 3'),
    src3('writeln 1▸   writeln 2;'),
    bits('write(1)▸   write(2);'),
  ])('%s: %s', checkPlaces);
});

describe('a redeclaration is reported at the second name, with a note at the first', () => {
  test.each([
    crux('int ▹x; bool ▸x;'),
    source('var ▹x, y, ▸x integer'),
    src3('var ▹x: int; var ▸x: 1;'),
    bits('type int : ▹b2; type real : ▸b2;'),
    bits('type int : ▸b2; type real : ▹b2 : global;'),
  ])('%s: %s', checkPlaces);
});

describe('a type error points at the operand or argument that is wrong', () => {
  test.each([
    crux('printInt(1 + ▸true);'),
    crux('printBool(▸1 && true);'),
    crux('printInt(▸1 < 2);'),
    source('print 1 * ▸false'),
    source('func p(a, b integer) { } p(1, ▸true)'),
    src3('writeln 7 % ▸2.0;'),
    src3('if ▸1 + 1 then end if;'),
    bits('record #r type int : a; type int : b; endrecord; type record #r : b2; b2 <--- 1 / ▸b2;'),
  ])('%s: %s', checkPlaces);
});

describe('a type error points at the operator when the two types merely differ', () => {
  test.each([
    crux('printBool(1 ▸== true);'),
    source('print true ▸!= 1'),
    src3('writeln "a" ▸< 1;'),
    bits('type int : b2; b2 <--- 1 ▸+ 1.00;'),
    bits('if (1 ▸< 1.00) then write(1); endif'),
  ])('%s: %s', checkPlaces);
});

describe('a subscript out of range is reported with the name, the index and the bounds', () => {
  test.each([
    [
      'crux',
      'int marks[8]; void main() { printInt(marks[0 - 41]); }',
      /marks.*-41|-41.*marks/,
      /\b0\b.*\b7\b/,
    ],
    [...source('var grid [3][5] integer print grid[1][41]'), /grid.*41|41.*grid/, /\b0\b.*\b4\b/],
    [...src3('var row: array[-3..6] of int; write row[41];'), /row.*41|41.*row/, /-3\b.*\b6\b/],
  ])('%s: %s', (language, text, nameAndIndex, bounds) => {
    compiler.open({ language, source: text, strict: true });
    for (const level of LEVELS) {
      const { error } = execute(moduleOf(compiler, { level })).outcome;
      expect(error.message).toMatch(nameAndIndex);
      expect(error.message).toMatch(bounds);
    }
  });
});
