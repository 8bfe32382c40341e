import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RunEnded } from '../../wasm_runtime/run/failure.ts';
import { INPUT_ITEM_BYTES, InputReader } from '../../wasm_runtime/run/input.ts';
import { InputNeeded } from '../../wasm_runtime/run/input-bytes.ts';

const text = (bytes) => Buffer.from(bytes).toString();

function errorOf(read) {
  try {
    read();
  } catch (thrown) {
    if (thrown instanceof RunEnded) return thrown.outcome.error;
    throw thrown;
  }
}

test('integers may carry a sign and leading zeros, and span all 64 bits', () => {
  const input = new InputReader(
    `+5\t-007\n9223372036854775807 -9223372036854775808 ${'0'.repeat(40)}1`,
  );
  expect(Array.from({ length: 5 }, () => input.readInt(1, 1))).toEqual([
    5n,
    -7n,
    2n ** 63n - 1n,
    -(2n ** 63n),
    1n,
  ]);
});

test.each([
  ['3', 3],
  ['-.5', -0.5],
  ['2.', 2],
  ['+1.5E+3', 1500],
  ['1e-400', 0],
])('%s is a real', (word, value) => {
  expect(new InputReader(word).readReal(1, 1)).toBe(value);
});

test.each([
  ['readInt', '12abc', 'invalid-input'],
  ['readInt', '3.5', 'invalid-input'],
  ['readInt', '0x10', 'invalid-input'],
  ['readInt', '-', 'invalid-input'],
  ['readInt', '9223372036854775808', 'input-out-of-range'],
  ['readInt', `-${'9'.repeat(99)}`, 'input-out-of-range'],
  ['readInt', ' \r\n', 'input-ended'],
  ['readReal', 'Infinity', 'invalid-input'],
  ['readReal', '1e', 'invalid-input'],
  ['readReal', '1e999', 'input-out-of-range'],
  ['readBool', 'True', 'invalid-input'],
  ['readLine', '\n\n', 'input-ended'],
  ['readByte', '', 'input-ended'],
])('%s of %j fails with %s at the read', (method, given, code) => {
  expect(errorOf(() => new InputReader(given)[method](7, 3))).toMatchObject({
    code,
    line: 7,
    column: 3,
  });
});

test('the message quotes the word that was found', () => {
  expect(errorOf(() => new InputReader('né 1').readInt(1, 1)).message).toBe(
    'expected an integer, but the input has `né`',
  );
});

test('numbers and lines cope with CRLF and a leading byte-order mark', () => {
  const input = new InputReader('\ufeff12\r\n  two words \r\ntrue\r\nlast');
  expect(input.readInt(1, 1)).toBe(12n);
  expect(text(input.readLine(1, 1))).toBe('two words ');
  expect(input.readBool(1, 1)).toBe(true);
  expect(text(input.readLine(1, 1))).toBe('last');
});

test('reading bytes sees every one, and a number leaves its line end', () => {
  const input = new InputReader('\ufeff1\r\n');
  const bytes = (count) => Array.from({ length: count }, () => input.readByte(1, 1));
  expect(bytes(3)).toEqual([0xef, 0xbb, 0xbf]);
  input.readInt(1, 1);
  expect(bytes(2)).toEqual([13, 10]);
});

test('the given input ends its last word, and open input then asks for more', () => {
  const input = new InputReader('5', { open: true });
  expect(input.readInt(1, 1)).toBe(5n);
  expect(() => input.readInt(1, 1)).toThrow(InputNeeded);
  input.append('6\n');
  input.position = 0;
  expect([input.readInt(1, 1), input.readInt(1, 1)]).toEqual([5n, 6n]);
  input.append(null);
  expect(errorOf(() => input.readInt(1, 1)).code).toBe('input-ended');
});

test('a stream reads the same wherever it is cut into pieces', () => {
  const whole = Buffer.from('\ufeff-123 4.5e1\r\nsome téxt\r\nx');
  const property = fc.property(fc.array(fc.integer({ min: 1, max: 5 })), (sizes) => {
    let offset = 0;
    let piece = 0;
    const source = () => {
      const bytes = whole.subarray(offset, offset + (sizes[piece++] ?? 99));
      offset += bytes.length;
      return bytes.length > 0 ? bytes : null;
    };
    const input = new InputReader('', { source });
    const values = [
      input.readInt(1, 1),
      input.readReal(1, 1),
      text(input.readLine(1, 1)),
      input.readByte(1, 1),
    ];
    expect(values).toEqual([-123n, 45, 'some téxt', 120]);
  });
  fc.assert(property, { seed: 1 });
});

test('an endless word is refused by naming the limit', () => {
  const input = new InputReader('', { source: () => new Uint8Array(1 << 20).fill(49) });
  expect(errorOf(() => input.readInt(1, 1)).message).toContain(
    `limit of ${INPUT_ITEM_BYTES >> 20} MiB`,
  );
});
