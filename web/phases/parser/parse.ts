import type {
  Grammar,
  ParserState,
  ParserTrace,
  Span,
} from '../../../wasm_runtime/compiler/results.ts';
import type { SpanColumns } from '../common/spans.ts';
import { label } from '../common/text.ts';
import { tokensOfEntries } from './trace.ts';

const longestToken = 16;

/**
 * One run of a bottom-up parser, with what it takes to name and colour its entries and tokens. The
 * Parser panel shows a program's, and the workbench shows a sentence's in the same views.
 */
export abstract class Parse {
  /** What the input is, if it is accepted. */
  abstract readonly subject: 'program' | 'sentence';
  /** The panel that shows it. */
  abstract readonly panel: string;
  /** What each entry, token and error points at in the editor. */
  abstract readonly places: { entries: SpanColumns; input: SpanColumns; errors: Span[] };
  /** The token of the input that each entry holds; -1 for a nonterminal. */
  readonly tokenOf: Int32Array;

  constructor(
    readonly trace: ParserTrace,
    readonly grammar: Grammar,
    /** What the trace's offsets index. */
    readonly text: string,
    readonly revision: number,
  ) {
    this.tokenOf = tokensOfEntries(trace);
  }

  /** The state with this entry on top; -1 for state 0. Undefined once the editor has moved on. */
  abstract stateOf(entry: number): Promise<ParserState | undefined>;

  /** The CSS class that colours a token which is in the text. */
  protected abstract lookOfWritten(token: number): string;

  textOf(entry: number): string {
    const token = this.tokenOf[entry];
    return token < 0 ? this.symbolOf(entry) : this.textOfToken(token);
  }

  /** The length of each entry's text, without making the texts. */
  lengths(): Int32Array {
    const { symbol } = this.trace.entries;
    const ofSymbol = this.grammar.symbols.map((name) => name.length);
    const lengths = new Int32Array(symbol.length);
    for (let entry = 0; entry < lengths.length; entry++) {
      const written = this.tokenOf[entry] < 0 ? 0 : this.writtenLength(this.tokenOf[entry]);
      lengths[entry] = Math.min(written, longestToken) || ofSymbol[symbol[entry]];
    }
    return lengths;
  }

  /** The CSS class that colours it. */
  lookOf(entry: number): string {
    return this.tokenOf[entry] < 0 ? 'nonterminal' : this.lookOfToken(this.tokenOf[entry]);
  }

  symbolOf(entry: number): string {
    return this.grammar.symbols[this.trace.entries.symbol[entry]];
  }

  isMadeUp(entry: number): boolean {
    return this.trace.input.inserted[this.tokenOf[entry]] === 1;
  }

  /** As it is written or, if nobody wrote it, by its symbol. */
  textOfToken(token: number): string {
    const { symbol, start, end } = this.trace.input;
    if (this.writtenLength(token) === 0) return this.grammar.symbols[symbol[token]];
    return label(this.text.slice(start[token], end[token]), longestToken);
  }

  lookOfToken(token: number): string {
    return this.writtenLength(token) === 0 ? 'token-punctuation' : this.lookOfWritten(token);
  }

  private writtenLength(token: number): number {
    const { start, end, inserted } = this.trace.input;
    return inserted[token] ? 0 : end[token] - start[token];
  }
}
