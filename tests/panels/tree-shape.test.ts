import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TreeShape } from '../../web/phases/common/tree-shape.ts';

/** Each number says how many levels to climb before adding the next node. */
const trees = fc.array(fc.nat(3), { maxLength: 60 }).map((climbs) => {
  const path = [0];
  const parents = climbs.map((climb, index) => {
    path.length = Math.max(1, path.length - climb);
    const parent = path[path.length - 1];
    path.push(index + 1);
    return parent;
  });
  return new TreeShape(Int32Array.from([-1, ...parents]));
});

test('a path leads back to its node', () => {
  const property = fc.property(trees, (shape) => {
    const nodes = [...shape.parent.keys()];
    expect(shape.nodesAt(nodes.map((node) => shape.pathOf(node)))).toEqual(nodes);
  });
  fc.assert(property, { seed: 1 });
});

test('folding hides exactly the descendants', () => {
  const property = fc.property(trees, fc.array(fc.nat(60)), (shape, folded) => {
    const expected = [...shape.parent.keys()].filter(
      (node) => !shape.ancestors(node).some((ancestor) => folded.includes(ancestor)),
    );
    expect([...shape.unfolded(new Set(folded))]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('paths that lead nowhere, as a link may hold, are dropped', () => {
  const shape = new TreeShape(Int32Array.from([-1, 0, 0]));
  expect(shape.nodesAt(['0.2', '0.1', 'x', '0.-1', '0.0.0'])).toEqual([2]);
});
