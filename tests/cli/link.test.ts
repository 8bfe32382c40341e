import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { decodeLink } from '../../wasm_runtime/share/link.ts';
import { folderWith } from './glassbox.ts';

test('the link holds the program, its input and its options, errors and all', () => {
  const { glassbox } = folderWith({ 'a.488': '\ufeffprint x\r\n', 'a.in': '1 2\n' });
  const { status, stdout } = glassbox(
    'link a.488 --input a.in --strict --base https://example.edu/play/',
  );
  const [address, fragment] = stdout.trimEnd().split('#');
  expect([status, address]).toEqual([0, 'https://example.edu/play/']);
  expect(decodeLink(fragment).content).toMatchObject({
    language: 'source',
    source: 'print x\n',
    input: '1 2\n',
    strict: true,
  });
});

test.each([
  [100, /^$/],
  [3000, /^warning: .* mail may cut it\n$/],
  [900_000, /^warning: .* Firefox/],
])('a link to %i random bytes is whole, with any warning on stderr', (size, warning) => {
  const source = randomBytes(size).toString('base64');
  const { status, stdout, stderr } = folderWith({ 'a.488': source }).glassbox('link a.488');
  expect([status, stderr]).toEqual([0, expect.stringMatching(warning)]);
  expect(decodeLink(new URL(stdout).hash).content.source).toBe(source);
});

test('a program too large for a link is refused', () => {
  const { glassbox } = folderWith({ 'a.488': ' '.repeat(9e6) });
  expect(glassbox('link a.488')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('too large for a link'),
  });
});
