import { expect, test } from 'vitest';
import { readDebugInfo } from '../../wasm_runtime/debug/info.ts';
import { execute, moduleOf } from '../support/execute.ts';
import { compiler, debug, open, run, wat } from './support.ts';

const TYPES = `
  record #point type int : x; type real : y; endrecord
  record #line type #point : from; type #point : to; endrecord
  union #shape type int : radius; type #line : line; endunion
  record #figure type #point : at; type int : tagvalue; type #shape : shape; type int : id; endrecord`;

const program = (body, types = TYPES) => `_main ${types}\n${body} return; end`;
const errors = () => compiler.ask('verdict').diagnostics.filter((d) => d.severity === 'error');

/** `#a`, `#b`, … `#ba`: a type's name has only letters. */
const typeName = (n) => `#${[...`${n}`].map((digit) => 'abcdefghij'[digit]).join('')}`;
const chain = (count, fieldsOf) =>
  Array.from({ length: count }, (_, index) => {
    const inner = index === count - 1 ? 'int' : typeName(index + 1);
    return `record ${typeName(index)} ${fieldsOf(inner)} endrecord`;
  }).join('\n');
const oneInner = (inner) => `type int : n; type ${inner} : in;`;
const twoInner = (inner) => `type ${inner} : a; type ${inner} : b;`;

test('the debug section has the size of each type and the offset of each field', () => {
  open('bits-2022', program(''));
  const { types } = readDebugInfo(moduleOf(compiler, { level: 0, debug: true }));
  const layouts = types
    .filter((type) => 'fields' in type)
    .map(({ name, size, fields, tag }) => [name, size, fields.map((f) => f.offset), tag]);
  expect(layouts).toEqual([
    ['record #point', 16, [0, 8], undefined],
    ['record #line', 32, [0, 16], undefined],
    ['union #shape', 32, [0, 0], undefined],
    ['record #figure', 64, [0, 16, 24, 56], 1],
  ]);
});

test('the debugger shows every leaf, and which members are not live', () => {
  const session = debug(
    'bits-2022',
    program('type #figure : b2; b2.id <--- 3; b2.tagvalue <--- 2; b2.shape.line.from.x <--- 7;'),
  );
  session.move('into');
  session.move('into');
  const { fields } = session.move('into').variables[0].value;
  const shown = fields.map(
    ({ name, text, changed, inactive }) =>
      `${name} = ${text}${changed ? ' changed' : ''}${inactive ? ' inactive' : ''}`,
  );
  expect(shown).toEqual([
    'at.x = 0',
    'at.y = 0.0',
    'tagvalue = 2',
    'shape.radius = 7 changed inactive',
    'shape.line.from.x = 7 changed',
    'shape.line.from.y = 0.0',
    'shape.line.to.x = 0',
    'shape.line.to.y = 0.0',
    'id = 3',
  ]);
});

test('writing a union is one step and one block, whatever its branches', () => {
  const source = program('type #figure : b2; b2.tagvalue <--- 1; write(b2.shape); write(b2);');
  const session = debug('bits-2022', source);
  expect(session.move('end').step).toBe(4);
  open('bits-2022', source);
  const { blocks } = compiler.ask('flow', { routine: 0 });
  expect(blocks.map(({ statements }) => statements.length)).toEqual([0, 0, 4]);
});

test.each([
  ['int', '0 - 3', '-3'],
  ['real', '2.25', '2.25'],
])('reading a member that is not live names it and the %s tag', (type, tag, shown) => {
  const types = TYPES.replace('int : tagvalue', `${type} : tagvalue`);
  const body = `type #figure : b2; b2.tagvalue <--- ${tag}; write(b2.shape.line.to.x);`;
  open('bits-2022', program(body, types));
  expect(execute(moduleOf(compiler, { level: 2 })).outcome.error.message).toBe(
    `the member \`line\` of \`b2.shape\` is not live: \`b2.tagvalue\` is ${shown}, not 2`,
  );
});

test('-O2 keeps a small nested record in locals', () => {
  open('bits-2022', program('type #line : b2; read(b2); b2.to <--- b2.from; write(b2);'));
  expect(run('1 2 3 4')).toBe('1 2.00 1 2.00\n');
  expect(wat(0)).toMatch(/\.load/);
  expect(wat(2)).not.toMatch(/\.(load|store)/);
});

test('records may nest up to the limit', () => {
  const deepest = `b2${'.in'.repeat(200)}`;
  const body = `type #a : b2; ${deepest} <--- 4; b2 <--- b2 + b2; write(${deepest}); write(b2);`;
  open('bits-2022', program(body, chain(200, oneInner)));
  expect(run()).toBe(`8\n${'0 '.repeat(200)}8\n`);
  open('bits-2022', program(body, chain(201, oneInner)));
  expect(errors().map(({ code }) => code)).toEqual(['nesting-too-deep']);
});

test('a chain of aliases may be as long as the program', () => {
  const aliases = Array.from(
    { length: 20000 },
    (_, index) => `definetype record ${typeName(index + 1)} as ${typeName(index)}`,
  );
  const types = `${aliases.join('\n')} record ${typeName(20000)} ${twoInner('int')} endrecord`;
  open('bits-2022', program('type #a : b2; write(b2);', types));
  expect(run()).toBe('0 0\n');
});

test('a record that doubles at each level is refused, as is too much work on one', () => {
  open('bits-2022', program('type #a : b2; write(b2);', chain(20, twoInner)));
  expect(errors().map(({ code }) => code)).toEqual(['variable-too-large']);
  const work = 'b2 <--- b2 + b2;'.repeat(1000);
  open('bits-2022', program(`type #a : b2; ${work}`, chain(13, twoInner)));
  expect(errors().map(({ code }) => code)).toEqual(['source-too-large']);
});

test('tags are checked in the parts of a long routine too', () => {
  const work = 'b2.shape.line.to <--- b2.shape.line.to + b2.shape.line.from;'.repeat(1500);
  const body = `type #figure : b2; read(b2); ${work} write(b2.shape);\nwrite(b2.shape.radius);`;
  open('bits-2022', program(body));
  expect(wat(0)).toContain('$_main.2');
  expect(run('0 0 2 1 2 0 0 0')).toBe('1 2.00 1500 3000.00\n[member-not-live on line 7]');
});
