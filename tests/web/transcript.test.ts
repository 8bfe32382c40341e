import fc from 'fast-check';
import { expect, test } from 'vitest';
import { append, type Block } from '../../web/run/transcript.ts';

const piece = fc.record({
  unit: fc.constantFrom('a', '\n', '🙂', 'line\n'),
  count: fc.integer({ min: 1, max: 9000 }),
  kind: fc.constantFrom('printed', 'typed', 'latest'),
});

test('the transcript keeps all text, in small blocks that split no character', () => {
  const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
    let blocks: Block[] = [];
    for (const { unit, count, kind } of pieces) blocks = append(blocks, unit.repeat(count), kind);
    const texts = blocks.map((block) => block.pieces.map(({ text }) => text).join(''));
    expect(texts.join('')).toBe(pieces.map(({ unit, count }) => unit.repeat(count)).join(''));
    for (const text of texts) {
      expect(text.length).toBeLessThanOrEqual(8001);
      expect(text.split('\n').length).toBeLessThanOrEqual(1001);
      expect(text.isWellFormed()).toBe(true);
    }
  });
  fc.assert(property, { seed: 1 });
});
