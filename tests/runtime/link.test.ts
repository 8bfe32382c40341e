import { readdirSync, readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  decodeLink,
  encodeLink,
  LINK_CONTENT_BYTES,
  LINK_DATA_CHARACTERS,
  LinkTooLargeError,
  linkUrl,
} from '../../wasm_runtime/share/link.ts';

const RUNS = { seed: 1, numRuns: 300 };
const PLAIN = {
  language: 'crux',
  source: '',
  input: '',
  strict: false,
  level: 0,
  panels: [],
  panelState: {},
};

const anyText = fc.string({ unit: 'binary' });
const key = fc.string().filter((name) => name !== '__proto__');
const contents = fc.record(
  {
    language: fc.string(),
    source: anyText,
    input: anyText,
    strict: fc.boolean(),
    level: fc.constantFrom(0, 2),
    panels: fc.array(fc.string()),
    panelState: fc.dictionary(
      key,
      fc.dictionary(key, fc.oneof(anyText, fc.integer(), fc.boolean()), { maxKeys: 3 }),
      { maxKeys: 3 },
    ),
    exercise: fc.record(
      {
        task: anyText,
        cases: fc.array(fc.record({ name: anyText, input: anyText, expected: anyText })),
        goal: fc.record({ language: anyText, method: anyText }),
      },
      { requiredKeys: ['task', 'cases'] },
    ),
  },
  { requiredKeys: Object.keys(PLAIN) },
);

/** Follows docs/links.md and shares no code with the encoder. */
function seal(deflated) {
  const data = Buffer.from(deflated).toString('base64url');
  let hash = 2166136261n;
  for (const byte of Buffer.from(data))
    hash = BigInt.asUintN(32, (hash ^ BigInt(byte)) * 16777619n);
  return `v1.${data.length}.${data}.${hash.toString(16).padStart(8, '0')}`;
}
const pack = (fields) => seal(deflateRawSync(JSON.stringify(fields)));
const problemOf = (fragment) => decodeLink(fragment).problem;

// These files never change: a link that once opened must open for ever.
const folder = new URL('links/', import.meta.url);
describe.each(readdirSync(folder))('%s', (file) => {
  test.each(JSON.parse(readFileSync(new URL(file, folder), 'utf8')))(
    '$name',
    ({ fragment, content }) => {
      expect(decodeLink(`#${fragment}`)).toEqual({ kind: 'link', content });
    },
  );
});

test('any content survives the trip through an address', () => {
  const property = fc.property(contents, (content) => {
    const { hash } = new URL(linkUrl('https://example.edu/a/?embed#old', content));
    expect(decodeLink(hash)).toEqual({ kind: 'link', content });
  });
  fc.assert(property, RUNS);
});

test('a link made from the documented format opens', () => {
  expect(decodeLink(pack(['crux', '', '', 0, 0, []]))).toEqual({ kind: 'link', content: PLAIN });
});

test('a link cut anywhere is reported as cut', () => {
  const property = fc.property(contents, fc.nat(), (content, place) => {
    const link = encodeLink(content);
    expect(problemOf(link.slice(0, 1 + (place % (link.length - 1))))).toBe('cut');
  });
  fc.assert(property, RUNS);
});

test('a link with a character changed or dropped is reported as damaged', () => {
  const property = fc.property(
    contents,
    fc.nat(),
    fc.constantFrom('', ...'aZ0_% '),
    (content, place, character) => {
      const link = encodeLink(content);
      const start = link.indexOf('.', 3) + 1;
      const at = start + (place % (link.lastIndexOf('.') - start));
      fc.pre(link[at] !== character);
      expect(problemOf(link.slice(0, at) + character + link.slice(at + 1))).toBe('damaged');
    },
  );
  fc.assert(property, RUNS);
});

test('whatever is sealed in a link, decoding gives a problem or content that can be shared again', () => {
  const fields = ['crux', '', '', 0, 0, [], {}, ['task', []]];
  const fragments = fc.oneof(
    anyText,
    fc.uint8Array().map(seal),
    fc.jsonValue().map(pack),
    fc
      .tuple(fc.nat(fields.length - 1), fc.jsonValue())
      .map(([at, value]) => pack(fields.with(at, value))),
  );
  const property = fc.property(fragments, (fragment) => {
    const decoded = decodeLink(fragment);
    if (decoded.kind === 'link') expect(decodeLink(encodeLink(decoded.content))).toEqual(decoded);
    else expect(['none', 'problem']).toContain(decoded.kind);
  });
  fc.assert(property, { ...RUNS, numRuns: 2000 });
});

test.each([
  [['crux', 5, '', 0, 0, []]],
  [['crux', '', '', 0, 1, []]],
  [['crux', '', '', 0, 0, [null]]],
  [['crux', '', '', 0, 0, [], { Parser: { step: [] } }]],
  [['crux', '', '', 0, 0, [], JSON.parse('{"__proto__": {}}')]],
  [['crux', '', '', 0, 0, [], {}, ['task', [['name']]]]],
])('%j has the wrong shape', (fields) => {
  expect(problemOf(pack(fields))).toBe('damaged');
});

test('oversized links are neither opened nor made', () => {
  const source = ' '.repeat(LINK_CONTENT_BYTES);
  expect(problemOf(pack(['crux', source, '', 0, 0, []]))).toBe('oversized');
  expect(problemOf(seal(Buffer.alloc(LINK_DATA_CHARACTERS)))).toBe('oversized');
  expect(() => encodeLink({ ...PLAIN, source })).toThrow(LinkTooLargeError);
});

test('a later version is told apart, whatever follows its number', () => {
  expect(problemOf('v2.anything at all')).toBe('newer');
});

test('an empty fragment or a plain anchor is no link, and punctuation after a link is harmless', () => {
  expect(['', '#', '#output'].map((fragment) => decodeLink(fragment).kind)).toEqual([
    'none',
    'none',
    'none',
  ]);
  expect(decodeLink(`${encodeLink(PLAIN)}).`).kind).toBe('link');
});

test('the link of a 30-line program is under 700 characters', () => {
  const example = new URL('../../public/examples/src3/06-quicksort.src3', import.meta.url);
  const source = readFileSync(example, 'utf8').split('\n').slice(0, 30).join('\n');
  const content = {
    ...PLAIN,
    language: 'src3',
    source,
    input: '31 4 15',
    panels: ['Tokens', 'AST'],
  };
  expect(linkUrl('https://example.edu/glassbox/', content).length).toBeLessThan(700);
});
