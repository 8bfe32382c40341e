/** Reads the trace of a top-down parse: its moments, its tree and its derivation. */
import type { TopDownTrace } from '../../../wasm_runtime/workbench/grammar.ts';
import { label } from '../../phases/common/text.ts';
import { END_OF_INPUT } from '../common/symbols.ts';
import { emptyLeaf, type TreeNode } from '../common/tree-layout.ts';
import type { Rules } from '../common/use-grammar.ts';

const ACTIONS = ['match', 'predict', 'accept', 'error'] as const;
const LONGEST_TOKEN = 16;

export interface TopDownStep {
  action: (typeof ACTIONS)[number];
  /** The rule of a prediction. */
  detail: number;
  /** The entry that was on top, or -1, and the token that was next. */
  entry: number;
  token: number;
}

export class TopDownParse {
  /** The entries, and after them a leaf for each ε. */
  readonly nodes: TreeNode[];
  /** For each node, how many steps have been taken when it appears. */
  readonly born: number[];
  /** For each entry, how many have been taken when it leaves the stack. */
  readonly popped: number[] = [];
  /** How many have been taken after each prediction, and 0 for the start. */
  readonly derivation: number[] = [0];
  readonly stepCount: number;

  constructor(
    readonly trace: TopDownTrace,
    readonly grammar: Rules,
    private readonly sentence: string,
  ) {
    const { symbol, parent, born } = trace.entries;
    this.stepCount = trace.steps.action.length;
    this.born = [...born];
    this.nodes = Array.from(symbol, (each, entry) => ({
      text: label(grammar.symbols[each], 2 * LONGEST_TOKEN),
      kind: each < grammar.terminalCount ? 'terminal' : 'nonterminal',
      parent: parent[entry],
      rule: -1,
    }));
    for (let taken = 1; taken <= this.stepCount; taken++) this.record(taken);
  }

  /** The last of `taken` steps. */
  stepAt(taken: number): TopDownStep | undefined {
    const { action, detail, lookahead } = this.trace.steps;
    if (taken < 1 || taken > this.stepCount) return undefined;
    return {
      action: ACTIONS[action[taken - 1]],
      detail: detail[taken - 1],
      entry: this.topAfter(taken - 1),
      token: lookahead[taken - 1],
    };
  }

  topAfter(taken: number): number {
    return taken === 0 ? 0 : this.trace.steps.top[taken - 1];
  }

  /** The index in the input of the next token. */
  lookaheadAfter(taken: number): number {
    const { lookahead } = this.trace.steps;
    return lookahead[Math.min(taken, this.stepCount - 1)];
  }

  /** Up to `most` entries, from the top down. */
  stackAfter(taken: number, most: number): number[] {
    const stack: number[] = [];
    const { below } = this.trace.entries;
    for (
      let entry = this.topAfter(taken);
      entry >= 0 && stack.length < most;
      entry = below[entry]
    ) {
      stack.push(entry);
    }
    return stack;
  }

  symbolOf(entry: number): number {
    return entry < 0 ? END_OF_INPUT : this.trace.entries.symbol[entry];
  }

  textOfToken(token: number): string {
    const { symbol, start, end } = this.trace.input;
    const written = this.sentence.slice(start[token], end[token]);
    return label(written || this.grammar.symbols[symbol[token]], LONGEST_TOKEN);
  }

  private record(taken: number): void {
    const { action, detail, entry, token } = this.stepAt(taken) as TopDownStep;
    if (action !== 'match' && action !== 'predict') return;
    this.popped[entry] = taken;
    if (action === 'match') {
      if (this.grammar.scansText) this.nodes[entry].text = this.textOfToken(token);
      return;
    }
    this.nodes[entry].rule = detail;
    this.derivation.push(taken);
    if (this.grammar.rules[detail].right.length > 0) return;
    this.nodes.push(emptyLeaf(entry));
    this.born.push(taken);
  }
}
