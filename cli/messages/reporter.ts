import type { Diagnostic, Span, Verdict } from '../../wasm_runtime/compiler/results.ts';
import type { RunTimeError } from '../../wasm_runtime/run/failure.ts';
import { excerptOf } from './excerpt.ts';
import { Lines } from './lines.ts';
import { count, type Paint, printable, type Style } from './text.ts';

const STYLES = {
  error: 'red',
  'run-time error': 'red',
  warning: 'yellow',
  note: 'cyan',
} satisfies Record<string, Style>;

type Label = keyof typeof STYLES;

/** A fix that leaves more lines than this is named but not shown. */
const FIX_LINES = 4;

/** Formats the messages about one file: `FILE:LINE:COL: error: text [code]`, the line, carets. */
export class Reporter {
  readonly #file: string;
  readonly #lines: Lines | undefined;
  readonly #paint: Paint;

  /** A built module has no source. */
  constructor(file: string, source: string | undefined, paint: Paint) {
    this.#file = printable(file);
    this.#lines = source === undefined ? undefined : new Lines(source);
    this.#paint = paint;
  }

  verdict({ diagnostics, likelyLanguage }: Verdict): string {
    const text = diagnostics.map((each) => this.#diagnostic(each)).join('');
    if (likelyLanguage === undefined) return text;
    const advice = `this looks like another language; try \`--lang ${likelyLanguage}\``;
    return text + this.#heading('note', advice, []);
  }

  runTimeError({ code, message, line, column = 1 }: RunTimeError): string {
    const label = 'run-time error';
    if (line === undefined) return this.#heading(label, `${message} [${code}]`, []);
    const start = this.#lines?.offsetOf(line, column) ?? 0;
    return (
      this.#heading(label, `${message} [${code}]`, [line, column]) +
      this.#quote({ start, end: start }, STYLES[label])
    );
  }

  timeLimit(seconds: number): string {
    const message = `the time limit of ${count(seconds, 'second')} was reached [time-limit]`;
    return this.#heading('run-time error', message, []);
  }

  #diagnostic({ severity, code, message, location, notes, fix }: Diagnostic): string {
    let text = this.#heading(severity, `${message} [${code}]`, [location.line, location.column]);
    text += this.#quote(location, STYLES[severity]);
    for (const { message: note, location: place } of notes) {
      text += this.#heading('note', note, place && [place.line, place.column]);
      if (place) text += this.#quote(place, STYLES.note);
    }
    return fix ? text + this.#fix(fix) : text;
  }

  /** `position` follows the file's name; without it, the name is left out too. */
  #heading(label: Label, message: string, position?: number[]): string {
    const place = position
      ? `${this.#paint('bold', `${[this.#file, ...position].join(':')}:`)} `
      : '';
    return `${place}${this.#paint(STYLES[label], `${label}:`)} ${printable(message)}\n`;
  }

  #quote(span: Span, style: Style): string {
    if (!this.#lines) return '';
    const { text, indent, width } = excerptOf(this.#lines, span);
    return `${text}\n${indent}${this.#paint(style, '^'.repeat(width))}\n`;
  }

  /** The fix's title, then the lines as they would be with it. */
  #fix({ title, edits }: NonNullable<Diagnostic['fix']>): string {
    const heading = `${this.#paint('green', 'fix:')} ${printable(title)}\n`;
    const lines = this.#lines;
    const [first, last] = [edits[0], edits.at(-1)];
    if (!lines || !first || !last) return heading;

    let mended = '';
    let offset = lines.span(lines.lineAt(first.start)).start;
    for (const edit of edits) {
      mended += lines.text.slice(offset, edit.start) + edit.text;
      offset = edit.end;
    }
    mended += lines.text.slice(offset, lines.span(lines.lineAt(last.end)).end);
    const rows = mended.split('\n');
    const isShort = rows.length <= FIX_LINES && rows.every((row) => row.length <= 200);
    if (!isShort || mended.trim() === '') return heading;
    return heading + rows.map((row) => `${printable(row)}\n`).join('');
  }
}
