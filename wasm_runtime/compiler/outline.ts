/** A program's tree and tokens as linked objects, for code that rewrites its text. */

import type { Compiler } from './compiler.ts';
import type { Edit, Program, Span } from './results.ts';

export interface Node extends Span {
  kind: string;
  role: string;
  /** Empty if it has none. */
  type: string;
  /** What a name declares or refers to; -1 for any other node. */
  symbol: number;
  parent: Node | undefined;
  children: Node[];
}

export function childrenOf(node: Node | undefined, role: string): Node[] {
  return node?.children.filter((child) => child.role === role) ?? [];
}

export class Outline {
  readonly source: string;
  /** In pre-order. */
  readonly nodes: Node[] = [];
  /** Comments included. `kind` indexes the language's `tokenKinds`. */
  readonly tokens: (Span & { kind: number })[];

  /** Opens the program in `compiler`. */
  constructor(compiler: Compiler, program: Program) {
    compiler.open(program);
    this.source = program.source;
    const tokens = compiler.ask('tokens');
    this.tokens = Array.from(tokens.start, (start, index) => ({
      start,
      end: tokens.end[index],
      kind: tokens.kind[index],
    }));

    const tree = compiler.ask('tree');
    for (const [index, parent] of tree.parent.entries()) {
      const node: Node = {
        kind: tree.strings[tree.kind[index]],
        role: tree.strings[tree.role[index]] ?? '',
        type: tree.strings[tree.type[index]] ?? '',
        symbol: tree.symbol[index],
        start: tree.start[index],
        end: tree.end[index],
        parent: this.nodes[parent],
        children: [],
      };
      node.parent?.children.push(node);
      this.nodes.push(node);
    }
  }

  text(span: Span | undefined): string {
    return span ? this.source.slice(span.start, span.end) : '';
  }

  tokenBefore({ start }: Span): Span | undefined {
    return this.tokens[this.#firstTokenFrom(start) - 1];
  }

  tokenAfter({ end }: Span): Span | undefined {
    return this.tokens[this.#firstTokenFrom(end)];
  }

  tokensIn({ start, end }: Span): Span[] {
    return this.tokens.slice(this.#firstTokenFrom(start), this.#firstTokenFrom(end));
  }

  /** Deletes items of a list, with the comma or semicolon that would be left over. */
  removal({ start, end }: Span): Edit {
    const [before, after] = [this.tokenBefore({ start, end }), this.tokenAfter({ start, end })];
    if (after && this.text(after) === ',')
      return { start, end: this.tokenAfter(after)?.start ?? after.end, text: '' };
    if (before && this.text(before) === ',') return { start: before.start, end, text: '' };
    let stop = after && this.text(after) === ';' ? after.end : end;
    while (this.source[stop] === ' ' && /[\s(]/.test(this.source[start - 1] ?? '')) stop++;
    return { start, end: stop, text: '' };
  }

  #firstTokenFrom(offset: number): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.tokens[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Sorts the edits. One that lies inside another is dropped, and two that overlap are joined. */
export function withoutOverlaps(edits: Edit[]): Edit[] {
  const kept: Edit[] = [];
  const isInsertion = ({ start, end }: Edit): number => Number(start === end);
  const inOrder = (a: Edit, b: Edit): number =>
    a.start - b.start || isInsertion(b) - isInsertion(a) || b.end - a.end;
  for (const edit of edits.toSorted(inOrder)) {
    const last = kept.at(-1);
    if (last && edit.start < last.end) last.end = Math.max(last.end, edit.end);
    else kept.push({ ...edit });
  }
  return kept;
}

export function applyEdits(source: string, edits: Edit[]): string {
  return withoutOverlaps(edits).reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}
