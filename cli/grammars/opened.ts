import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import type {
  GrammarQueries,
  GrammarRules,
  Reading,
} from '../../wasm_runtime/workbench/grammar.ts';
import type { Workbench } from '../../wasm_runtime/workbench/workbench.ts';
import { languageNamed } from '../files.ts';

type Answer<Name extends keyof GrammarQueries> = ReturnType<GrammarQueries[Name]>;

/** A grammar without errors, and the names of its parts. */
export class OpenedGrammar {
  readonly rules: GrammarRules;

  constructor(
    private readonly workbench: Workbench,
    readonly text: string,
    readonly reading: Reading,
  ) {
    this.rules = this.ask('grammarRules');
  }

  /** For the questions that such a grammar always answers. */
  ask<Name extends keyof GrammarQueries>(
    name: Name,
    ...request: Parameters<GrammarQueries[Name]>
  ): NonNullable<Answer<Name>> {
    const answer = this.workbench.ask(name, this.text, ...(request as never));
    if (answer === null) throw new Error(`the workbench has no answer to ${name}`);
    return answer as NonNullable<Answer<Name>>;
  }

  /** Those that were written, so not the added start. */
  get nonterminals(): number[] {
    return [...this.rules.symbols.keys()].slice(this.rules.terminalCount, -1);
  }

  name(symbol: number): string {
    return this.rules.symbols[symbol];
  }

  names(symbols: number[]): string[] {
    return symbols.map((symbol) => this.name(symbol));
  }

  /** "E → E + T", or with a dot, "E → E • + T". */
  rule(number: number, dot?: number): string {
    const { left, right } = this.rules.rules[number];
    const words = dot === undefined ? this.names(right) : this.names(right).toSpliced(dot, 0, '•');
    return `${this.name(left)} → ${words.join(' ') || 'ε'}`;
  }
}

/** The grammar of one of our own parsers, as the workbench reads it. */
export async function grammarOfLanguage(id: string): Promise<string> {
  const compiler = await loadNodeCompiler();
  compiler.open({
    language: languageNamed(compiler.languages(), id).id,
    source: '',
    strict: false,
  });
  return compiler.ask('grammarText');
}
