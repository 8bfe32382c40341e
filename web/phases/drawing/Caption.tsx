import type { VNode } from 'preact';
import { textWidth } from './geometry.ts';

interface CaptionProps {
  text: string;
  /** The middle of the text. */
  x?: number;
  /** Its baseline. */
  y: number;
  class?: string;
}

/** Small text that blanks out the line behind it. */
export function Caption({ text, x = 0, y, class: look = '' }: CaptionProps): VNode {
  const width = Math.round((textWidth(text) * 10) / 12) + 4;
  return (
    <>
      <rect class="drawing-paper" x={x - width / 2} y={y - 9} width={width} height={12} />
      <text class={`drawing-centred drawing-small ${look}`} x={x} y={y}>
        {text}
      </text>
    </>
  );
}
