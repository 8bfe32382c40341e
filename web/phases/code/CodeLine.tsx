import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { longestLine } from '../common/lines.ts';
import { colour, type Syntax } from './syntax.ts';

/** An edit leaves most lines as they were, and those are neither coloured nor compared again. */
export function CodeLine({ text, syntax }: { text: string; syntax: Syntax }): VNode {
  return useMemo(() => drawLine(text, syntax), [text, syntax]);
}

function drawLine(text: string, syntax: Syntax): VNode {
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
