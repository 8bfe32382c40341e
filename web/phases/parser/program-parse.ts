import type { Grammar, ParserState } from '../../../wasm_runtime/compiler/results.ts';
import { type Answer, ask, isCurrent } from '../../compiler/query.ts';
import { lastAtMost } from '../common/tree-shape.ts';
import { Parse } from './parse.ts';

/** What the language's own parser did with the program in the editor. */
export class ProgramParse extends Parse {
  readonly subject = 'program';
  readonly panel = 'Parser';
  readonly places = this.trace;

  constructor(
    answer: Answer<'parserTrace'>,
    grammar: Grammar,
    private readonly lexed: Answer<'tokens'>,
  ) {
    super(answer.value, grammar, answer.source, answer.revision);
  }

  async stateOf(entry: number): Promise<ParserState | undefined> {
    return isCurrent(this) ? (await ask('parserState', { entry }))?.value : undefined;
  }

  protected lookOfWritten(token: number): string {
    const { value: tokens, language } = this.lexed;
    const kind = tokens.kind[lastAtMost(tokens.start, this.trace.input.start[token])];
    return `token-${language.tokenKinds[kind].class}`;
  }
}
