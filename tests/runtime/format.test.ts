import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatFixed, formatReal } from '../../wasm_runtime/run/format.ts';

test.each([
  [3, '3.0'],
  [0.1, '0.1'],
  [0, '0.0'],
  [-0, '-0.0'],
  [1e15, '1000000000000000.0'],
  [1e16, '1e+16'],
  [0.0001, '0.0001'],
  [4e-5, '4e-05'],
  [-1.5e-7, '-1.5e-07'],
  [1.2345e100, '1.2345e+100'],
  [5e-324, '5e-324'],
  [0.1 + 0.2, '0.30000000000000004'],
  [Infinity, 'inf'],
  [-Infinity, '-inf'],
  [NaN, 'nan'],
])('the real %d prints as %s', (value, text) => {
  expect(formatReal(value)).toBe(text);
});

test('every finite real reads back the same', () => {
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (value) => Object.is(Number(formatReal(value)), value)),
    { seed: 1, numRuns: 2000 },
  );
});

test.each([
  [0.125, 2, '0.12'],
  [0.375, 2, '0.38'],
  [-0.625, 2, '-0.62'],
  [2.675, 2, '2.67'],
  [1.005, 2, '1.00'],
  [0.5, 0, '0'],
  [1.5, 0, '2'],
  [2.5, 0, '2'],
  [9.999, 2, '10.00'],
  [-0.001, 2, '-0.00'],
  [-0, 2, '-0.00'],
  [1e21, 2, '1000000000000000000000.00'],
  [1e23, 0, '99999999999999991611392'],
  [-Infinity, 2, '-inf'],
  [NaN, 2, 'nan'],
])('%d with %d decimals prints as C does: %s', (value, decimals, text) => {
  expect(formatFixed(value, decimals)).toBe(text);
});
