import type { VNode } from 'preact';
import type { Folding } from '../common/use-folding.ts';
import type { ItemAttributes } from '../drawing/Canvas.tsx';
import { Caption } from '../drawing/Caption.tsx';
import { type Box, branch, enclose, overlap } from '../drawing/geometry.ts';
import { type PlacedNode, type TreeLayout, tallestNode } from './layout.ts';

interface TreePictureProps {
  layout: TreeLayout;
  folding: Folding;
  view: Box;
  /** What makes a node live on the page; an export has none. */
  item?: (node: number) => ItemAttributes;
}

export function TreePicture({ layout, folding, view, item }: TreePictureProps): VNode {
  const nodes = [...layout.nodes.values()];
  const branches = nodes.flatMap((node) =>
    node.parent && overlap(view, enclose([node, node.parent]))
      ? branch(node.parent, node, tallestNode)
      : [],
  );

  function draw(placed: PlacedNode): VNode {
    const { node, x, y, width, height, kind, role, text, textClass, type, declaration } = placed;
    const { shape } = folding;
    const folded = folding.isFolded(node) && shape.childCount[node] > 0;
    const look =
      kind === 'Error' ? 'drawing-error' : shape.childCount[node] > 0 ? 'drawing-inner' : '';
    return (
      <g
        key={node}
        transform={`translate(${x + width / 2} ${y})`}
        {...(item && {
          ...item(node),
          'aria-level': shape.depth[node] + 1,
          'aria-expanded': shape.childCount[node] > 0 ? !folded : undefined,
        })}
      >
        {role && placed.parent && <Caption text={role} y={-7} />}
        <rect class={`drawing-box ${look}`} x={-width / 2} width={width} height={height} rx={6} />
        <text class="drawing-centred" y={16}>
          <tspan class="drawing-strong">{kind}</tspan>
          {text && <tspan class={`token-${textClass}`}>{` ${text}`}</tspan>}
        </text>
        {placed.detail && (
          <text class="drawing-centred drawing-small" y={29}>
            <tspan class="token-type">{type}</tspan>
            {declaration && ` → ${declaration}`}
          </text>
        )}
        {folded && <Caption text={`+${shape.after[node] - node - 1}`} y={height + 11} />}
      </g>
    );
  }

  return (
    <>
      <path class="drawing-line" d={branches.join('')} />
      {nodes.filter((node) => overlap(view, node)).map(draw)}
    </>
  );
}
