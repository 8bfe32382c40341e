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

test('a program too large for a link is refused', () => {
  const { glassbox } = folderWith({ 'a.488': ' '.repeat(9e6) });
  expect(glassbox('link a.488')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('too large for a link'),
  });
});
