import type { ParserState, ParserTrace } from '../../../wasm_runtime/compiler/results.ts';
import type { LrMethod } from '../../../wasm_runtime/workbench/grammar.ts';
import { ask, isCurrent } from '../../compiler/query.ts';
import type { SpanColumns } from '../../phases/common/spans.ts';
import { Parse } from '../../phases/parser/parse.ts';
import { actions } from '../../phases/parser/trace.ts';
import type { Rules } from '../common/use-grammar.ts';

function nowhere(count: number): { start: Int32Array; end: Int32Array } {
  return { start: new Int32Array(count).fill(-1), end: new Int32Array(count).fill(-1) };
}

/** The editor holds the grammar and not the sentence, so a node points at the rule that made it. */
function rulesOfEntries({ steps, entries }: ParserTrace, { rules }: Rules): SpanColumns {
  const places = nowhere(entries.symbol.length);
  steps.action.forEach((action, step) => {
    if (actions[action] !== 'reduce') return;
    places.start[steps.top[step]] = rules[steps.detail[step]].start;
    places.end[steps.top[step]] = rules[steps.detail[step]].end;
  });
  return places;
}

/** A bottom-up parse of a sentence, for the Parser panel's views. */
export class SentenceParse extends Parse {
  readonly subject = 'sentence';
  readonly panel = 'Parse';
  readonly places: Parse['places'];

  constructor(
    trace: ParserTrace,
    grammar: Rules,
    sentence: string,
    private readonly method: LrMethod,
  ) {
    super(trace, grammar, sentence, grammar.revision);
    const input = nowhere(trace.input.symbol.length);
    this.places = { entries: rulesOfEntries(trace, grammar), input, errors: [] };
  }

  async stateOf(entry: number): Promise<ParserState | undefined> {
    if (!isCurrent(this)) return undefined;
    const from = entry < 0 ? 0 : this.trace.entries.state[entry];
    return (await ask('grammarStates', { method: this.method, from, count: 1 }))?.value?.[0];
  }

  protected lookOfWritten(): string {
    return 'terminal';
  }
}
