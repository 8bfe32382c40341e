import { ChevronsDownUp, ChevronsUpDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../compiler/query.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { currentVersion } from '../../state/edits.ts';
import type { PlacedTree } from '../common/node-marks.ts';
import { countOf } from '../common/text.ts';
import { TreeShape } from '../common/tree-shape.ts';
import { documentMarks, useFolding } from '../common/use-folding.ts';
import { LazyDrawing } from './LazyDrawing.tsx';
import { Outline } from './Outline.tsx';
import { state } from './state.ts';
import { useDrawnRoot } from './use-drawn-root.ts';

const views = [
  { value: false, label: 'Outline' },
  { value: true, label: 'Drawing' },
];

const folds = documentMarks();

function placed(tree: SyntaxTree): PlacedTree {
  return {
    shape: new TreeShape(tree.parent),
    spans: tree,
    kindOf: (node) => tree.strings[tree.kind[node]],
    version: currentVersion(),
  };
}

export function TreeViews({ answer }: { answer: Answer<'tree'> }): VNode {
  const tree = useMemo(() => placed(answer.value), [answer]);
  const { shape } = tree;
  const folding = useFolding(tree, folds);
  useDrawnRoot(tree);
  const { drawn } = state.value;
  return (
    <WithListingTools>
      <div class="toolbar">
        <Segmented
          label="View of the tree"
          options={views}
          value={drawn}
          onChange={(chosen) => {
            state.value = { ...state.value, drawn: chosen };
          }}
        />
        <IconButton
          icon={ChevronsDownUp}
          label="Collapse all"
          onClick={() => folding.foldOnly(shape.children(0))}
        />
        <IconButton
          icon={ChevronsUpDown}
          label="Expand all"
          onClick={() => {
            folding.foldOnly([]);
            if (drawn) state.value = { ...state.value, whole: true };
          }}
        />
        <span class="spacer" />
        <span class="toolbar-note ast-count">{countOf(shape.parent.length, 'node')}</span>
        <ListingTools />
      </div>
      {drawn ? (
        <LazyDrawing answer={answer} folding={folding} />
      ) : (
        <Outline answer={answer} folding={folding} />
      )}
    </WithListingTools>
  );
}
