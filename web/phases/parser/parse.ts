import type { Grammar, ParserTrace } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../compiler/query.ts';
import { label } from '../common/text.ts';
import { lastAtMost } from '../common/tree-shape.ts';
import { tokensOfEntries } from './trace.ts';

const longestToken = 16;

/** One run of the parser, with what it takes to name and colour its entries and tokens. */
export class Parse {
  readonly trace: ParserTrace;
  readonly revision: number;
  /** The token of the input that each entry holds; -1 for a nonterminal. */
  readonly tokenOf: Int32Array;

  constructor(
    answer: Answer<'parserTrace'>,
    readonly grammar: Grammar,
    private readonly lexed: Answer<'tokens'>,
  ) {
    this.trace = answer.value;
    this.revision = answer.revision;
    this.tokenOf = tokensOfEntries(this.trace);
  }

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
    return label(this.lexed.source.slice(start[token], end[token]), longestToken);
  }

  lookOfToken(token: number): string {
    if (this.writtenLength(token) === 0) return 'token-punctuation';
    const { value: tokens, language } = this.lexed;
    const kind = tokens.kind[lastAtMost(tokens.start, this.trace.input.start[token])];
    return `token-${language.tokenKinds[kind].class}`;
  }

  private writtenLength(token: number): number {
    const { start, end, inserted } = this.trace.input;
    return inserted[token] ? 0 : end[token] - start[token];
  }
}
