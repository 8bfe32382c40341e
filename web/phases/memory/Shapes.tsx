import type { VNode } from 'preact';
import type { Shape } from './scene.ts';

function draw(shape: Shape): VNode {
  if (shape.kind === 'box') return <rect class={shape.look} {...shape.box} rx={shape.radius} />;
  if (shape.kind === 'path') return <path class={shape.look} d={shape.path} />;
  return (
    <text class={shape.look} {...shape.at}>
      {shape.text}
    </text>
  );
}

export function Shapes({ shapes }: { shapes: Shape[] }): VNode {
  return <>{shapes.map(draw)}</>;
}
