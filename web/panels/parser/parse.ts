import type { Grammar, ParserTrace, Span } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../state/query.ts';
import { label } from '../common/text.ts';
import { lastAtMost } from '../common/tree-shape.ts';
import { isTerminal } from './trace.ts';

/** One run of the parser, with what it takes to name and colour its symbols. */
export class Parse {
  readonly trace: ParserTrace;
  readonly revision: number;

  constructor(
    answer: Answer<'parserTrace'>,
    readonly grammar: Grammar,
    private readonly tokens: Answer<'tokens'>,
  ) {
    this.trace = answer.value;
    this.revision = answer.revision;
  }

  /** A token as it is written; anything else, and a token that was made up, by its symbol. */
  textOf(from: 'entries' | 'input', index: number): string {
    const symbol = this.trace[from].symbol[index];
    const { start, end } = this.spanOf(from, index);
    const written = isTerminal(this.grammar, symbol) && start < end;
    return written ? label(this.tokens.source.slice(start, end), 16) : this.grammar.symbols[symbol];
  }

  /** The CSS class that colours it. */
  lookOf(from: 'entries' | 'input', index: number): string {
    if (!isTerminal(this.grammar, this.trace[from].symbol[index])) return 'nonterminal';
    const { start, end } = this.spanOf(from, index);
    const { value: tokens, language } = this.tokens;
    const kind = start < end && language.tokenKinds[tokens.kind[lastAtMost(tokens.start, start)]];
    return `token-${kind ? kind.class : 'punctuation'}`;
  }

  /** The length of `textOf`, cheap enough to ask of every entry. */
  lengthOf(entry: number): number {
    const { symbol, start, end } = this.trace.entries;
    const written = isTerminal(this.grammar, symbol[entry]) ? end[entry] - start[entry] : 0;
    return Math.min(written, 16) || this.grammar.symbols[symbol[entry]].length;
  }

  private spanOf(from: 'entries' | 'input', index: number): Span {
    return { start: this.trace[from].start[index], end: this.trace[from].end[index] };
  }
}
