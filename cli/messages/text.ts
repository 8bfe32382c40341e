/** Making text safe for a terminal, and colouring it. */

/** What a terminal would obey rather than show: controls (but tab) and changes of direction. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\p{Bidi_Control}\u2028\u2029]/gu;

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

/** One line of anyone's text, with `<U+001B>` for each character that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `<U+${hexOf(character).toUpperCase()}>`);
}

/** The same, keeping line ends. */
export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** One line of JSON. `JSON.stringify` alone lets some of those characters through. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value).replace(UNPRINTABLE, (character) => `\\u${hexOf(character)}`)}\n`;
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Rows with their columns lined up. */
export function table(rows: string[][]): string {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      // One long cell should not push every other row aside.
      widths[column] = Math.max(widths[column] ?? 0, Math.min(cell.length, 40));
    }
  }
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
  return rows.map((row) => `${line(row).trimEnd()}\n`).join('');
}

const STYLES = { bold: '1', red: '1;31', green: '1;32', yellow: '1;33', cyan: '1;36' };

export type Style = keyof typeof STYLES;
export type Paint = (style: Style, text: string) => string;

export const paint: Paint = (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
export const plain: Paint = (_style, text) => text;
