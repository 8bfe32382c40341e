import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { TreeShape } from '../../web/phases/common/tree-shape.ts';
import { type Box, grow, overlap } from '../../web/phases/drawing/geometry.ts';
import { Blocks } from '../../web/phases/flow/blocks.ts';
import { layOutGraph } from '../../web/phases/flow/graph-layout.ts';
import { ForestLayout } from '../../web/phases/parser/forest-layout.ts';
import { scopeTree } from '../../web/phases/symbols/scope-tree.ts';

const compiler = await loadNodeCompiler();
const examples = [
  ['simple', '03-grouping.simple'],
  ['crux', '05-sieve.crx'],
  ['source', '06-eight-queens.488'],
  ['src3', '06-quicksort.src3'],
  ['bits', '06-primes.bits'],
];

function collisions(boxes: Box[]) {
  return boxes.flatMap((box, index) =>
    boxes.slice(0, index).filter((other) => overlap(grow(box, 1), other)),
  );
}

describe.each(examples)('%s', (language, file) => {
  const source = readFileSync(`public/examples/${language}/${file}`, 'utf8');
  const open = () => compiler.open({ language, source, strict: false });

  test('no two nodes of the parse forest touch', () => {
    open();
    const { parent, symbol } = compiler.ask('parserTrace').entries;
    const { symbols } = compiler.ask('grammar');
    const layout = new ForestLayout(
      parent,
      symbol.map((index) => symbols[index].length),
    );
    expect(parent.length).toBeGreaterThan(20);
    expect(collisions([...parent.keys()].map((entry) => layout.boxOf(entry)))).toEqual([]);
  });

  test('no two blocks of a flow graph touch, and every edge has a route', () => {
    open();
    for (const routine of compiler.ask('routines')!.keys()) {
      const blocks = new Blocks(compiler.ask('flow', { routine })!);
      const { boxes, routes } = layOutGraph(blocks.request(blocks.order));
      expect(collisions(boxes)).toEqual([]);
      expect(routes.filter(({ points }) => points.length >= 2)).toHaveLength(
        blocks.graph.edges.length,
      );
    }
  });

  test('every symbol is listed once, under its own scope', () => {
    open();
    const table = compiler.ask('symbols');
    const tree = scopeTree(table);
    const shape = new TreeShape(tree.parent);
    const owners = [...table.symbols.scope.keys()].map(
      (symbol) => tree.scope[tree.parent[tree.symbol.indexOf(symbol)]],
    );
    expect(owners).toEqual([...table.symbols.scope]);
    expect(shape.after[0]).toBe(table.scopes.parent.length + owners.length);
  });
});
