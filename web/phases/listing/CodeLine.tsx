import type { VNode } from 'preact';
import { colour, type Syntax } from './syntax.ts';

/** Longer lines (a data segment, a sum of a thousand terms) are cut on screen. */
export const longestLine = 1000;

export function CodeLine({ text, syntax }: { text: string; syntax: Syntax }): VNode {
  if (text.trim() === '') return <span class="visually-hidden">Blank line</span>;
  const shown = text.length > longestLine ? `${text.slice(0, longestLine)}…` : text;
  return (
    <code>
      {colour(shown, syntax).map((piece) =>
        piece.class ? <span class={`token-${piece.class}`}>{piece.text}</span> : piece.text,
      )}
    </code>
  );
}
