import type { VNode } from 'preact';
import { clamp } from '../common/numbers.ts';
import type { ItemAttributes } from '../drawing/Canvas.tsx';
import type { Box } from '../drawing/geometry.ts';
import { type Blocks, blockPadding, lineHeight } from './blocks.ts';

interface BlockProps {
  blocks: Blocks;
  block: number;
  box: Box;
  view: Box;
  item?: (statement: number) => ItemAttributes;
}

export function Block({ blocks, block, box, view, item }: BlockProps): VNode {
  const { statements, reachable } = blocks.graph.blocks[block];
  const title = blocks.titleOf(block);
  const lineAt = (y: number): number => (y - box.y) / lineHeight;
  const from = clamp(lineAt(view.y) - 2, 0, statements.length);
  const to = clamp(lineAt(view.y + view.height) + 1, 0, statements.length);
  const look = !reachable ? 'drawing-ghost flow-unreachable' : block < 2 ? 'drawing-inner' : '';

  function drawStatement(statement: number): VNode {
    const row = blocks.rowOf(statement, box);
    return (
      <g key={statement} {...item?.(statement)}>
        {item && <rect class="drawing-box flow-statement" {...row} rx={3} />}
        <text class="drawing-small flow-number" x={box.x + blocks.margin - 8} y={row.y + 13}>
          {`${blocks.statements[statement].line} `}
        </text>
        <text x={box.x + blocks.margin} y={row.y + 13}>
          {blocks.textOf(statement)}
        </text>
      </g>
    );
  }

  return (
    // biome-ignore lint/a11y: SVG has no element for a group of options
    <g role="group" aria-label={describe(blocks, block)}>
      <rect
        class={`drawing-box ${look}`}
        {...box}
        rx={statements.length > 0 ? 6 : box.height / 2}
      />
      {title && (
        <text
          class={`drawing-centred drawing-strong ${reachable ? '' : 'flow-warning'}`}
          x={box.x + box.width / 2}
          y={box.y + blockPadding + 13}
        >
          {title}
        </text>
      )}
      {Array.from({ length: to - from }, (_, index) =>
        drawStatement(blocks.firstStatement(block) + from + index),
      )}
    </g>
  );
}

/** What the picture says about a block, for those who cannot see it. */
function describe(blocks: Blocks, block: number): string {
  const nameOf = (other: number): string => {
    const first = blocks.graph.blocks[other].statements[0];
    return first ? `line ${first.line}` : blocks.titleOf(other);
  };
  const ways = blocks.graph.edges
    .filter(({ from }) => from === block)
    .map(({ to, label }) => `${label ? `if ${label}` : 'then'} to ${nameOf(to)}`);
  return [blocks.titleOf(block) || 'block', ...ways].join(', ');
}
