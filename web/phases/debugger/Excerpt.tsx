import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { source } from '../../state/document.ts';
import { Lines } from '../common/lines.ts';

const LINES_AROUND = 3;

/** The source around the current line, for a screen with no room for the editor as well. */
export function Excerpt({ line }: { line: number }): VNode {
  const text = source.value;
  const lines = useMemo(() => new Lines(text), [text]);
  const count = Math.min(lines.count, 2 * LINES_AROUND + 1);
  const first = Math.max(1, Math.min(line - LINES_AROUND, lines.count - count + 1));
  const numbers = Array.from({ length: count }, (_, index) => first + index);
  return (
    <ol class="debugger-excerpt" aria-label="Lines around the current one">
      {numbers.map((number) => (
        <li key={number} data-number={number} aria-current={number === line}>
          {lines.at(number - 1).slice(0, 200)}
        </li>
      ))}
    </ol>
  );
}
