import { ChangeSet, type ChangeSpec, Text } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NodeMarks, type PlacedTree } from '../../web/phases/common/node-marks.ts';
import { TreeShape } from '../../web/phases/common/tree-shape.ts';
import { currentVersion, recordEdit, withoutUnchangedLines } from '../../web/state/edits.ts';

/** A tree with a node for each pair of brackets. */
function treeOf(text: string): PlacedTree {
  const [parent, start, end, open]: number[][] = [[], [], [], []];
  for (const [at, character] of [...text].entries()) {
    if (character === ')' && open.length > 0) end[open.pop()!] = at + 1;
    if (character !== '(') continue;
    parent.push(open.at(-1) ?? -1);
    open.push(start.push(at) - 1);
    end.push(text.length);
  }
  return {
    shape: new TreeShape(Int32Array.from(parent)),
    spans: { start: Int32Array.from(start), end: Int32Array.from(end) },
    kindOf: () => 'pair',
    version: currentVersion(),
  };
}

/** The texts of the marked nodes after each edit. */
function follow(text: string, node: number, ...edits: ChangeSpec[]): string[][] {
  const marks = new NodeMarks();
  marks.set(treeOf(text), [node]);
  let doc = Text.of([text]);
  return edits.map((edit) => {
    const changes = ChangeSet.of(edit, doc.length);
    recordEdit(changes.desc);
    doc = changes.apply(doc);
    const tree = treeOf(doc.toString());
    return marks.find(tree).map((at) => doc.sliceString(tree.spans.start[at], tree.spans.end[at]));
  });
}

test('a mark stays on its node when others come before it, around it or inside it', () => {
  const before = { from: 3, insert: '(x)' };
  const around = [
    { from: 6, insert: '(' },
    { from: 9, insert: ')' },
  ];
  const inside = { from: 9, insert: '(y)' };
  expect(follow('(a)(b)(c)', 1, before, around, inside)).toEqual([['(b)'], ['(b)'], ['(b(y))']]);
});

test('a mark goes with its node, and does not pass to the one that takes its place', () => {
  expect(follow('(a)(b)(c)', 1, { from: 3, to: 6 })).toEqual([[]]);
  expect(follow('(a)(b)(c)', 1, { from: 3, to: 6, insert: '(z)' })).toEqual([[]]);
});

test('a mark outlasts a moment in which its node is broken', () => {
  expect(follow('(a)(b)', 1, { from: 3, to: 4 }, { from: 3, insert: '(' })).toEqual([[], ['(b)']]);
});

test('trimming an edit keeps the lengths of both texts, and the lines that it left alone', () => {
  const lines = fc.array(fc.constantFrom('a', 'bb', ''), { minLength: 1, maxLength: 6 });
  const property = fc.property(lines, lines, (before, after) => {
    const [old, now] = [before.join('\n'), after.join('\n')];
    const whole = ChangeSet.of({ from: 0, to: old.length, insert: now }, old.length);
    const edit = withoutUnchangedLines(whole, Text.of(before));
    expect([edit.length, edit.newLength]).toEqual([old.length, now.length]);
    edit.iterGaps((from, to, length) => {
      expect(now.slice(to, to + length)).toBe(old.slice(from, from + length));
    });
    if (old === now) expect(edit.empty).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});
