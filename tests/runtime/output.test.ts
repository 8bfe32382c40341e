import { expect, test } from 'vitest';
import { RunEnded } from '../../wasm_runtime/run/failure.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';

function recorded(options = {}) {
  const batches = [];
  const deliver = (bytes, offset) => batches.push([offset, Buffer.from(bytes).toString()]);
  return { batches, output: new OutputBuffer({ deliver, storage: new Uint8Array(4), ...options }) };
}

test('writes are gathered into full batches', () => {
  const { output, batches } = recorded();
  output.writeAscii('abc');
  output.writeBytes(Buffer.from('defghi'));
  output.writeByte(106);
  output.flush();
  expect(batches).toEqual([
    [0, 'abcd'],
    [4, 'efgh'],
    [8, 'ij'],
  ]);
});

test('output may reach the limit, and is cut where it passes it', () => {
  const { output, batches } = recorded({ limit: 6 });
  output.writeAscii('abcdef');
  expect(() => output.writeAscii('g')).toThrow(RunEnded);
  expect(batches).toEqual([
    [0, 'abcd'],
    [4, 'ef'],
  ]);
});

test('a replay hides what was already shown', () => {
  const { output, batches } = recorded();
  output.restart(5);
  output.writeAscii('abcdefg');
  output.flush();
  expect(batches).toEqual([[5, 'fg']]);
});
