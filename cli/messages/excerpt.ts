import { eastAsianWidth } from 'get-east-asian-width';
import type { Span } from '../../wasm_runtime/compiler/results.ts';
import type { Lines } from './lines.ts';
import { printable } from './text.ts';

/** How much of a long line is shown on each side of the place that it is quoted for. */
const REACH = 100;

export interface Excerpt {
  text: string;
  /** Blanks as wide as the text before the span. Tabs are kept, so any tab stops will do. */
  indent: string;
  /** In terminal cells; at least 1. */
  width: number;
}

/** The line on which a span starts, and where the span lies under it. */
export function excerptOf(lines: Lines, span: Span): Excerpt {
  const line = lines.span(lines.lineAt(span.start));
  const from = Math.max(line.start, span.start - REACH);
  const to = Math.min(line.end, span.start + REACH);
  const end = Math.min(Math.max(span.start, span.end), to);
  // Cutting a long line may halve a surrogate pair.
  const part = (start: number, stop: number): string =>
    printable(lines.text.slice(start, stop).replace(/\p{Surrogate}/gu, ''));

  const before = (from > line.start ? '…' : '') + part(from, span.start);
  const marked = part(span.start, end);
  const after = part(end, to) + (to < line.end ? '…' : '');
  const indent = before.replace(/[^\t]+/g, (run) => ' '.repeat(widthOf(run)));
  return { text: before + marked + after, indent, width: Math.max(1, widthOf(marked)) };
}

function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of new Intl.Segmenter().segment(text)) width += widthOfGrapheme(segment);
  return width;
}

function widthOfGrapheme(grapheme: string): number {
  if (/^[\p{Mark}\p{Format}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
