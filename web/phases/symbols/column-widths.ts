import type { Symbols } from '../../../wasm_runtime/compiler/results.ts';
import type { TreeShape } from '../common/tree-shape.ts';

const longestCell = 36;
/** In rem: a character of code, of the smaller text and of smaller code, and the gaps and padding of a row. */
const character = 0.49;
const smallCharacter = 0.4;
const smallCodeCharacter = 0.46;
const spacing = 3.75;
const shortestCut = 4;

/** Columns that fit what is in them. Rows come and go, so the browser cannot work these out. */
export function columnWidths(
  { strings, symbols }: Symbols,
  shape: TreeShape,
): Record<string, string> {
  const longest = (column: Int32Array): number =>
    Math.min(
      longestCell,
      column.reduce((most, text) => Math.max(most, strings[text]?.length ?? 0), 7),
    );
  const indentation = 1.25 + shape.depth.reduce((most, depth) => Math.max(most, depth), 0);
  const widths = [
    indentation + longest(symbols.name) * character,
    longest(symbols.kind) * smallCharacter,
    longest(symbols.type) * character,
    longest(symbols.storage) * smallCodeCharacter,
  ];
  // Names and storage stay whole. Cutting a long kind or type is better than scrolling.
  const least = [widths[0], shortestCut, shortestCut, widths[3]];
  return {
    '--columns': widths.map((width, index) => `minmax(${least[index]}rem, ${width}fr)`).join(' '),
    '--least-width': `${least.reduce((sum, width) => sum + width) + spacing}rem`,
  };
}
