import { expect, test } from 'vitest';
import { decodeText, NotTextError } from '../../wasm_runtime/files/decode.ts';

const TEXT = 'café\u00a0“€”\nend\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from('caf\xe9\xa0\x93\x80\x94\nend\n', 'latin1')],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s gives the same text', (_name, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test('an empty file and a stray control character are still text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
  expect(decodeText(Buffer.from('a\x1b[0m'))).toBe('a\x1b[0m');
});

test.each([
  ['a module', Buffer.from('\0asm\x01\0\0\0')],
  ['control bytes with no NUL', Buffer.from(Array.from({ length: 255 }, (_, index) => index + 1))],
])('%s is refused as binary', (_name, bytes) => {
  expect(() => decodeText(bytes)).toThrow(NotTextError);
});

test('UTF-16 with no mark is refused by name', () => {
  expect(() => decodeText(utf16('begin end'))).toThrow(/UTF-16/);
});

test('one NUL in a text is found for its author', () => {
  expect(() => decodeText(Buffer.from('begin\r\n\0end'))).toThrow('line 2 has a NUL byte');
});
