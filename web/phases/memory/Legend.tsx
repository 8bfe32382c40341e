import { Download, FoldVertical } from 'lucide-preact';
import type { VNode } from 'preact';
import { IconButton } from '../../controls/Button.tsx';
import { fileName } from '../../state/document.ts';
import { download } from '../../state/download.ts';
import { countOf } from '../common/text.ts';
import { paused } from '../debugger/session.ts';
import { exportSvg } from '../drawing/export-svg.tsx';
import type { Drawing } from './layout.ts';
import { Shapes } from './Shapes.tsx';
import { closeGaps, openedGaps } from './state.ts';

/** The bar under the picture: what its marks mean, and what can be done with it. */
export function Legend({ drawing: { scene, bounds } }: { drawing: Drawing }): VNode {
  const kinds = new Set(scene.origins.map(({ pointer }) => pointer.kind));
  const instruction = paused.value?.instruction ?? 0;
  const save = (): void =>
    download(
      fileName('-memory.svg'),
      exportSvg('Memory', bounds, <Shapes shapes={scene.shapes} />),
    );

  return (
    <div class="toolbar memory-legend">
      <ul aria-label="Legend">
        {instruction > 0 && <li>{countOf(instruction, 'instruction')} into this step</li>}
        <li data-key="changed">just changed</li>
        <li data-key="used">used next</li>
        {kinds.has('link') && <li data-key="link">static link</li>}
        {kinds.has('reference') && <li data-key="reference">reference</li>}
        {kinds.has('string') && <li data-key="string">string</li>}
      </ul>
      <IconButton
        icon={FoldVertical}
        label="Close the gaps again"
        aria-disabled={openedGaps.value.length === 0}
        onClick={closeGaps}
      />
      <IconButton icon={Download} label="Export SVG" onClick={save} />
    </div>
  );
}
