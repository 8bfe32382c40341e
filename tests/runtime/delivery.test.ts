import { expect, test } from 'vitest';
import { addressMeantBy, lengthProblem } from '../../wasm_runtime/share/delivery.ts';

const FRAGMENT = 'v1.4.a-_Z.0123abcd';

test.each([
  ['/%23', '/'],
  ['/cs/101/%23', '/cs/101/'],
  ['/cs/index.html%23', '/cs/index.html'],
  ['/cs/%2523', '/cs/'],
  ['/cs/?embed%23', '/cs/?embed'],
  ['/cs/?from=a/b%23', '/cs/?from=a/b'],
])('%s stands for %s and a fragment', (start, meant) => {
  const address = `https://example.edu${start}${FRAGMENT}`;
  for (const ending of ['', ')', '?utm_source=mail']) {
    const { href } = new URL(addressMeantBy(address + ending)!, address);
    expect(href).toBe(`https://example.edu${meant}#${FRAGMENT}`);
  }
});

test.each(['/', '/%23', '/c%23notes', `/#${FRAGMENT}`, `/#a%23${FRAGMENT}`, `/%23${FRAGMENT}/a`])(
  '%s is left alone',
  (address) => expect(addressMeantBy(address)).toBeUndefined(),
);

test.each([
  [998, undefined],
  [999, expect.stringContaining('mail')],
  [2001, expect.stringContaining('chat')],
  [1_048_576, expect.not.stringContaining('Firefox')],
  [1_048_577, expect.stringContaining('Firefox')],
])('the warning for a link of %i characters', (length, warning) => {
  expect(lengthProblem('x'.repeat(length))).toEqual(warning);
});
