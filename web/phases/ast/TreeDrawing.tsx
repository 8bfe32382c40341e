import { Focus, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Answer } from '../../compiler/query.ts';
import { IconButton } from '../../controls/Button.tsx';
import { formatCount } from '../common/text.ts';
import type { Folding } from '../common/use-folding.ts';
import { Canvas } from '../drawing/Canvas.tsx';
import { useWindow } from '../drawing/use-window.ts';
import { layOutTree } from './layout.ts';
import { showDeclaration } from './node.ts';
import { state } from './state.ts';
import { TreePicture } from './TreePicture.tsx';
import { useTreeLink } from './use-tree-link.ts';

/** More cannot be laid out between two keystrokes, nor be read on a slide. */
const mostNodes = 600;

export function TreeDrawing({
  answer,
  folding,
}: {
  answer: Answer<'tree'>;
  folding: Folding;
}): VNode {
  const tree = answer.value;
  const { shape } = folding;
  const link = useTreeLink(answer);
  const inView = (node: number): number => folding.nodes[folding.rowOf(node)];
  const root = inView(shape.nodesAt([state.value.root])[0] ?? 0);
  const [wanted, setCursor] = useState(link.match.row);
  const cursor = shape.encloses(root, wanted) ? inView(wanted) : root;

  useLayoutEffect(() => {
    if (!link.reveal || !shape.encloses(root, link.reveal.row)) return;
    if (!link.reveal.passing) folding.expose(link.reveal.row);
    setCursor(link.reveal.row);
  }, [link.reveal]);

  // A run of nodes in pre-order, with the ancestors of its first, is a tree in itself.
  const rootRow = folding.rowOf(root);
  const endRow = folding.rowOf(shape.after[root] - 1) + 1;
  const first = useWindow(rootRow, endRow, mostNodes, folding.rowOf(cursor));
  const layout = useMemo(() => {
    const run = folding.nodes.subarray(first, Math.min(first + mostNodes, endRow));
    return layOutTree(tree, [...shape.ancestors(run[0]).filter((node) => node >= root), ...run]);
  }, [folding, root, first]);

  function onKey(key: string): number | undefined {
    if (key === ' ') folding.toggle(cursor);
    if (key === 'ArrowDown' && folding.isFolded(cursor)) folding.toggle(cursor);
    if (key.toLowerCase() === 'd') void showDeclaration(tree, cursor);
    const siblings = cursor === root ? [] : shape.children(shape.parent[cursor]);
    const moves: Record<string, number | undefined> = {
      ' ': cursor,
      Home: root,
      ArrowUp: Math.max(root, shape.parent[cursor]),
      ArrowDown: shape.childCount[cursor] > 0 ? cursor + 1 : cursor,
      ArrowLeft: siblings[shape.place[cursor] - 1] ?? cursor,
      ArrowRight: siblings[shape.place[cursor] + 1] ?? cursor,
    };
    return moves[key];
  }

  function drawFrom(node: number): void {
    state.value = { ...state.value, root: shape.pathOf(node) };
  }

  const count = endRow - rootRow;
  return (
    <Canvas
      role="tree"
      label="Drawing of the syntax tree"
      fileEnding="-ast.svg"
      bounds={layout.bounds}
      subject={state.value.root}
      cursor={cursor}
      focus={layout.nodes.get(cursor) ?? layout.bounds}
      link={link}
      onKey={onKey}
      onSelect={setCursor}
      onDoubleClick={folding.toggle}
      draw={(view, item) => (
        <TreePicture layout={layout} folding={folding} view={view} item={item} />
      )}
      notice={() =>
        count > mostNodes &&
        `Too large to draw whole: this is ${mostNodes} of ${formatCount(count)} nodes, around the cursor.`
      }
      tools={
        root > 0 && cursor === root ? (
          <IconButton icon={Undo2} label="Draw the whole tree" onClick={() => drawFrom(0)} />
        ) : (
          <IconButton
            icon={Focus}
            label="Draw only the selected subtree"
            disabled={cursor === 0}
            onClick={() => drawFrom(cursor)}
          />
        )
      }
    />
  );
}
