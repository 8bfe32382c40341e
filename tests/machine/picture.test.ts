import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cellsOf } from '../../web/phases/memory/blocks.ts';
import { layOut } from '../../web/phases/memory/layout.ts';
import { repository } from '../support/programs.ts';
import { compiler, entriesOf, entryOf, load, shown } from './support.ts';

const read = (file) => readFileSync(join(repository, 'public/examples', file), 'utf8');
const examples = JSON.parse(read('index.json')).filter(({ panels }) => panels?.includes('Memory'));

/** "0 1* …5 7?": a star for a change, `?` and `!` for what is read and written next. */
function summary({ datum }) {
  const uses = { read: '?', write: '!' };
  return datum.elements
    .map((it) => {
      if (it.kind === 'gap') return `…${it.count}`;
      return it.datum.text + (it.datum.changed ? '*' : '') + (uses[it.datum.use] ?? '');
    })
    .join(' ');
}

const changedIn = (picture) =>
  entriesOf(picture)
    .filter(({ datum }) => cellsOf(datum).some(({ changed }) => changed))
    .map(({ name }) => name);

test('a static link points at the frame of the routine around, not at the caller', () => {
  const { picture, stepOn } = load('source', read('source/08-static-links.488'));
  const { calls, stackTop } = picture(stepOn(10, 3));
  expect(calls.map(({ routine }) => routine)).toEqual([
    'main',
    'count',
    'place',
    'place',
    'place',
    'keep',
  ]);
  const [, count, ...inner] = calls;
  for (const { frame } of inner.slice(0, 3)) {
    expect(frame.entries[0]).toMatchObject({
      name: 'static link',
      address: frame.address,
      datum: { text: `${count.frame.address}`, pointer: { kind: 'link', target: count.id } },
    });
  }
  expect(inner[3].frame).toBeUndefined();
  expect(inner[3].locals).toMatchObject([
    { name: '$link', datum: { pointer: { target: inner[2].id } } },
  ]);

  // The frames lie one after another, from where the Wasm text starts the stack.
  const base = Number(
    /\$stack_top \(mut i32\) \(i32.const (\d+)/.exec(compiler.ask('wat', { level: 0 }).text)[1],
  );
  expect(calls.slice(1, 5).map(({ frame }) => frame.address - base)).toEqual([0, 40, 56, 72]);
  expect(stackTop).toBe(base + 88);
});

test('references point at variables and elements, and strings at their bytes', () => {
  const { picture, stepOn } = load('src3', read('src3/08-references.src3'));
  const drawn = picture(stepOn(11, 2));
  const marks = entryOf(drawn, 'marks').datum;
  expect(entryOf(drawn, '$a').datum.pointer).toMatchObject({ target: marks.id, hint: 'marks' });
  const target = marks.elements[4].datum;
  expect(entryOf(drawn, '$y').datum).toMatchObject({
    text: `${target.address}`,
    pointer: { kind: 'reference', target: target.id, hint: 'marks[5]' },
  });
  expect(summary(entryOf(drawn, 'marks'))).toBe('91 35! 47 60 78? 12');
  const text = drawn.strings.find(({ id }) => id === entryOf(drawn, '$done').datum.pointer.target);
  expect(text).toMatchObject({ text: '"falling"', length: 7 });
  expect(compiler.ask('wat', { level: 0 }).text).toContain(
    `i32.const ${text.address}  ;; "falling"`,
  );
});

test('the variables that subscript an array are shown under their cells', () => {
  const { picture, stepOn } = load('src3', read('src3/08-references.src3'));
  const { elements } = entryOf(picture(stepOn(22, 2)), 'marks').datum;
  expect(elements.map(({ cursors }) => cursors.join())).toEqual(['', 'i', '', '', 'j', '']);
});

test('a record passed by value is a copy, apart from its original', () => {
  const { picture, stepOn } = load('bits', read('bits/08-passing-records.bits'));
  const drawn = picture(stepOn(6));
  const fields = (name) =>
    entryOf(drawn, name).datum.fields.map((it) => `${it.name}+${it.offset}=${it.datum.text}`);
  expect(fields('b5')).toEqual(['width+0=4', 'height+8=3']);
  expect(fields('copy for b2')).toEqual(['width+0=14', 'height+8=3']);
  expect(entryOf(drawn, '$b2').datum.pointer.target).toBe(entryOf(drawn, 'copy for b2').datum.id);
  expect(changedIn(drawn)).toEqual(['copy for b2']);
});

test("a union's members lie over the same bytes, and the tag names the live one", () => {
  const { picture, stepOn } = load('bits-2022', read('bits-2022/08-records-in-memory.bits'));
  const drawn = picture(stepOn(29));
  const [corner, tag, union] = entryOf(drawn, 'b2').datum.fields;
  expect([corner.datum.kind, tag.datum.text, union.datum.kind]).toEqual(['record', '2', 'union']);
  const [radius, size] = union.datum.fields;
  expect([radius.isLive, size.isLive]).toEqual([false, true]);
  const [width, height] = cellsOf(size.datum);
  expect([radius.datum.address, width.address, height.address]).toEqual([1048, 1048, 1056]);
  expect([radius.datum, width]).toMatchObject([
    { text: '300', changed: true },
    { text: '300', changed: true },
  ]);
  expect(union.datum.bytes.slice(0, 3)).toEqual([44, 1, 0]);

  const boxes = layOut(drawn, 600).scene.items.filter(({ label }) => label.includes('at 1048'));
  expect(boxes).toHaveLength(2);
  expect(Math.abs(boxes[0].box.x - boxes[1].box.x)).toBeLessThan(5);
});

test('only what the last step changed is marked, or all since a leap began', () => {
  const { machine, picture } = load('simple', 'begin a := 1; b := 2; c := 3; c := 3; end');
  expect([0, 1, 2, 3, 4].map((step) => changedIn(picture(step)))).toEqual([
    [],
    ['$a'],
    ['$b'],
    ['$c'],
    [],
  ]);
  expect(changedIn(machine.picture(machine.at({ step: 3, instruction: 0 }, 1)))).toEqual([
    '$b',
    '$c',
  ]);
});

test('a second call from one statement is a new call', () => {
  const source = 'int f(int n) {\nreturn n; }\nvoid main() { printInt(f(1) + f(1)); }';
  const { picture, stepOn } = load('crux', source);
  expect(picture(stepOn(2, 2)).calls.map(({ isNew }) => isNew)).toEqual([false, true]);
});

test('an array of a million shows its ends, and what is changed and used', () => {
  const { picture, stepOn } = load(
    'crux',
    'int a[1000000];\nvoid main() {\na[250000] = 7;\na[600000] = a[250000];\n}',
  );
  const drawn = entryOf(picture(stepOn(4)), 'a');
  expect(summary(drawn)).toBe('0 0 0 0 …249995 0 7*? 0 …349997 0 0! 0 …399996 0 0');
  const opened = picture(stepOn(4), [drawn.datum.elements[4].opens, 'calls:x', '1024.0:-9e99']);
  expect(summary(entryOf(opened, 'a'))).toMatch(/^(0 ){12}…249987 /);
});

test('a depth of 1,000 shows the ends of the stack, and the frames that are pointed at', () => {
  const { picture, stepOn } = load(
    'source',
    `func outer(n integer) {
  func inner(k integer) {
    if k > 0 { inner(k - 1) } else {
      print n
    }
  }
  if n < 500 { outer(n + 1) } else { inner(498) }
}
outer(1)`,
  );
  const drawn = picture(stepOn(4));
  expect(drawn.calls.map((it) => it.depth ?? `…${it.count}`)).toEqual([
    1,
    2,
    '…498',
    501,
    '…496',
    998,
    999,
    1000,
  ]);
  expect(entryOf(drawn, '$link').datum.pointer.target).toBe(drawn.calls[3].id);
  expect(layOut(drawn, 600).bounds.height).toBeLessThan(600);
});

test('a long list of variables keeps the one that is in use', () => {
  const names = Array.from({ length: 200 }, (_, index) => `g${index}`);
  const { picture } = load(
    'crux',
    `${names.map((name) => `int ${name};`).join('')} void main() { g100 = 1; g150 = 2; }`,
  );
  const statics = shown(picture(1).statics).map(({ name }) => name);
  expect(statics).toEqual(expect.arrayContaining(['g0', 'g100', 'g150', 'g199']));
  expect(statics.length).toBeLessThan(25);
});

test('a routine that is compiled in parts has the values that the debugger shows', () => {
  const source = `void main() { int i; ${'i = i + 1;\n'.repeat(4000)} printInt(i); }`;
  const { picture } = load('crux', source);
  const drawn = picture(2500);
  expect(drawn.calls.length).toBeGreaterThan(1);
  expect(entryOf(drawn, '$i').datum.text).toBe('2500');
});

test('runaway recursion can be drawn where the debugger gives up', () => {
  const { session, picture } = load(
    'crux',
    'int f(int n) { return 1 + f(n + 1); }\nvoid main() { f(0); }',
  );
  const { step, depth } = session.move('end');
  expect(picture(step - 1).calls.at(-1).depth).toBe(depth);
});

test.each(compiler.languages())('$name has an example for the Memory panel', ({ id }) => {
  expect(examples.map(({ language }) => language)).toContain(id);
});

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.5 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.5;

test.each(examples)(
  '$file is drawn whole at every step, with nothing on top of anything',
  (example) => {
    const { session, picture } = load(example.language, read(example.file));
    for (let step = 0; step <= session.timeline().steps; step++) {
      const { scene, bounds } = layOut(picture(step), 600);
      expect(bounds.width).toBe(600);
      const boxes = scene.items.map(({ box }) => box);
      expect(boxes.filter((a, index) => boxes.slice(0, index).some((b) => overlap(a, b)))).toEqual(
        [],
      );
      const loose = scene.origins.filter(
        ({ pointer }) => pointer.hint !== '""' && !scene.anchors.has(pointer.target),
      );
      expect(loose).toEqual([]);
    }
  },
);
