import { expect, test } from 'vitest';
import { Forecast } from '../../web/compiler/forecast.ts';

const TEXT = Array.from({ length: 200 }, (_, line) => `line ${line}\n`).join('');
const program = (source, language = 'simple') => ({ language, source, strict: false });
const edited = (start, end, text) => TEXT.slice(0, start) + text + TEXT.slice(end);

function costAfter(next) {
  const forecast = new Forecast();
  forecast.note('tree', program(TEXT), 3);
  return forecast.costOf('tree', next);
}

test.each([
  ['no edit', TEXT],
  ['a key at the start', edited(0, 0, 'x')],
  ['a key at the end', `${TEXT}x`],
  ['a deleted line', edited(700, 708, '')],
  ['a replaced word', edited(700, 704, 'another')],
])('the last cost still holds after %s', (_, source) => {
  expect(costAfter(program(source))).toBe(3);
});

test.each([
  ['a long paste', edited(700, 700, 'x'.repeat(200))],
  ['a long paste of the same length', edited(700, 900, 'x'.repeat(200))],
  ['a long deletion', edited(700, 900, '')],
  ['a second copy of the text', TEXT + TEXT],
  ['edits at both ends', `x${TEXT.slice(1, -1)}x`],
])('the cost is unknown after %s', (_, source) => {
  expect(costAfter(program(source))).toBe(Infinity);
});

test('a cost is for one question in one language', () => {
  expect(costAfter(program(TEXT, 'crux'))).toBe(Infinity);
  expect(new Forecast().costOf('tree', program(TEXT))).toBe(Infinity);
});
