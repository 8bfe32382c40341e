import { Focus, FoldHorizontal, Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../compiler/query.ts';
import { IconButton } from '../../controls/Button.tsx';
import { formatCount } from '../common/text.ts';
import type { Folding } from '../common/use-folding.ts';
import { useSize } from '../common/use-size.ts';
import { Canvas, type Picture } from '../drawing/Canvas.tsx';
import { useWindow } from '../drawing/use-window.ts';
import { layOutTree, type TreeLayout } from './layout.ts';
import { showDeclaration } from './node.ts';
import { state } from './state.ts';
import { TreePicture } from './TreePicture.tsx';
import { useFittedFolding } from './use-fitted-folding.ts';
import { useTreeLink } from './use-tree-link.ts';

/** More cannot be laid out between two keystrokes, nor be read on a slide. */
const mostNodes = 600;

/** A run of the rows under `root`, with the ancestors of its first: a tree in itself. */
function layOutRows(tree: SyntaxTree, folding: Folding, root: number, first: number): TreeLayout {
  const { shape } = folding;
  const end = folding.rowOf(shape.after[root] - 1) + 1;
  const run = folding.nodes.subarray(first, Math.min(first + mostNodes, end));
  return layOutTree(tree, [...shape.ancestors(run[0]).filter((node) => node >= root), ...run]);
}

export function TreeDrawing(props: { answer: Answer<'tree'>; folding: Folding }): VNode {
  const { answer, folding: chosen } = props;
  const tree = answer.value;
  const { shape } = chosen;
  const link = useTreeLink(answer);
  const area = useRef<HTMLDivElement>(null);
  const root = chosen.nodes[chosen.rowOf(shape.nodesAt([state.value.root])[0] ?? 0)];
  const folding = useFittedFolding(tree, chosen, root, link.match.row, useSize(area));
  const inView = (node: number): number => folding.nodes[folding.rowOf(node)];
  const [wanted, setCursor] = useState(link.match.row);
  const cursor = shape.encloses(root, wanted) ? inView(wanted) : root;

  useLayoutEffect(() => {
    if (!link.reveal || !shape.encloses(root, link.reveal.row)) return;
    if (!link.reveal.passing) folding.expose(link.reveal.row);
    setCursor(link.reveal.row);
  }, [link.reveal]);

  const rootRow = folding.rowOf(root);
  const endRow = folding.rowOf(shape.after[root] - 1) + 1;
  const first = useWindow(rootRow, endRow, mostNodes, folding.rowOf(cursor));
  const layout = useMemo(() => layOutRows(tree, folding, root, first), [folding, root, first]);

  /** A file has no edges to fit within, so it has only the user's folds. */
  function exported(): Picture {
    const from = chosen.rowOf(folding.nodes[first]);
    const whole = layOutRows(tree, chosen, root, from);
    const { bounds } = whole;
    return { bounds, content: <TreePicture layout={whole} folding={chosen} view={bounds} /> };
  }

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
    <div ref={area} class="ast-drawing">
      <Canvas
        exported={exported}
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
          <>
            <IconButton
              icon={FoldHorizontal}
              label="Fold what does not fit"
              aria-pressed={!state.value.whole}
              onClick={() => {
                state.value = { ...state.value, whole: !state.value.whole };
              }}
            />
            {root > 0 && cursor === root ? (
              <IconButton icon={Undo2} label="Draw the whole tree" onClick={() => drawFrom(0)} />
            ) : (
              <IconButton
                icon={Focus}
                label="Draw only the selected subtree"
                disabled={cursor === 0}
                onClick={() => drawFrom(cursor)}
              />
            )}
          </>
        }
      />
    </div>
  );
}
