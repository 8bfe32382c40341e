/** The text of a list of rows, for searching, copying and downloading. */
import type { Listing } from '../../listings/ListingFrame.tsx';
import { occurrences, rangeAt } from '../../listings/ranges.ts';

export interface RowText extends Pick<Listing, 'name' | 'fileEnding' | 'version'> {
  /** One for each row, without line ends, and with tabs between the cells of a table. */
  lines(): string[];
  /** Where there are more lines than rows: brings a line into the list, and gives its row. */
  rowOf?(line: number): number;
}

export function wholeText({ lines }: RowText, columns: string[] | undefined): string {
  const heading = columns ? `${columns.join('\t')}\n` : '';
  return lines().reduce((text, line) => `${text}${line}\n`, heading);
}

/** The line that `start` is on, from 0, and where that line starts. */
export function lineAt(text: string, start: number): { line: number; lineStart: number } {
  let line = 0;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < start; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, lineStart };
}

/** Where a drawn row shows `wanted`, which its line has after the text `before`. */
export function rangeInRow(row: Element, before: string, wanted: string): Range | undefined {
  const start = occurrences(row.textContent, wanted)[occurrences(before, wanted).length];
  return start === undefined ? undefined : rangeAt(row, start, wanted.length);
}
