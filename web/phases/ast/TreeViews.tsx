import { ChevronsDownUp, ChevronsUpDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Answer } from '../../compiler/query.ts';
import { IconButton } from '../../controls/Button.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { countOf } from '../common/text.ts';
import { TreeShape } from '../common/tree-shape.ts';
import { useFolding } from '../common/use-folding.ts';
import { LazyDrawing } from './LazyDrawing.tsx';
import { Outline } from './Outline.tsx';
import { state } from './state.ts';

const views = [
  { value: false, label: 'Outline' },
  { value: true, label: 'Drawing' },
];

export function TreeViews({ answer }: { answer: Answer<'tree'> }): VNode {
  const shape = useMemo(() => new TreeShape(answer.value.parent), [answer]);
  const folding = useFolding(shape);
  const { drawn } = state.value;
  return (
    <>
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
        <IconButton icon={ChevronsUpDown} label="Expand all" onClick={() => folding.foldOnly([])} />
        <span class="spacer" />
        <span class="muted">{countOf(shape.parent.length, 'node')}</span>
      </div>
      {drawn ? (
        <LazyDrawing answer={answer} folding={folding} />
      ) : (
        <Outline answer={answer} folding={folding} />
      )}
    </>
  );
}
