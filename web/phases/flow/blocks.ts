import type { FlowGraph } from '../../../wasm_runtime/compiler/results.ts';
import { columnsOf, type SpanColumns } from '../common/spans.ts';
import { label } from '../common/text.ts';
import { type Box, characterWidth, textWidth } from '../drawing/geometry.ts';
import type { LayoutRequest } from './graph-layout.ts';

export const lineHeight = 18;
export const blockPadding = 4;
const longestStatement = 48;

export interface Statement {
  block: number;
  /** Its place in the block, from 0. */
  place: number;
  line: number;
  text: string;
}

/** A routine's graph made ready to draw. Its statements are numbered block by block. */
export class Blocks {
  readonly statements: Statement[];
  readonly spans: SpanColumns;
  /** Block numbers from the entry, through the source, to the exit. */
  readonly order: number[];
  /** The room for line numbers. */
  readonly margin: number;
  private readonly firstStatements = new Map<number, number>();

  constructor(readonly graph: FlowGraph) {
    const inner = [...graph.blocks.keys()].slice(2);
    const startOf = (block: number): number => graph.blocks[block].statements[0]?.start ?? 0;
    this.order = [0, ...inner.sort((a, b) => startOf(a) - startOf(b)), 1];
    this.statements = [];
    for (const block of this.order) {
      this.firstStatements.set(block, this.statements.length);
      graph.blocks[block].statements.forEach(({ line, text }, place) => {
        this.statements.push({ block, place, line, text });
      });
    }
    this.spans = columnsOf(this.order.flatMap((block) => graph.blocks[block].statements));
    const lastLine = this.statements.reduce((most, { line }) => Math.max(most, line), 0);
    this.margin = String(lastLine).length * characterWidth + 14;
  }

  firstStatement(block: number): number {
    return this.firstStatements.get(block) ?? 0;
  }

  textOf(statement: number): string {
    return label(this.statements[statement].text, longestStatement);
  }

  /** The line above a block's statements, if it needs one. */
  titleOf(block: number): string {
    const { reachable, statements } = this.graph.blocks[block];
    if (block === 1) return reachable ? 'exit' : 'exit, never reached';
    if (block === 0) return 'entry';
    if (!reachable) return 'unreachable';
    return statements.length === 0 ? 'empty' : '';
  }

  /** Where a statement lies in its block's box. */
  rowOf(statement: number, box: Box): Box {
    const { block, place } = this.statements[statement];
    const y = box.y + blockPadding + (place + (this.titleOf(block) ? 1 : 0)) * lineHeight;
    return { x: box.x + 2, y, width: box.width - 4, height: lineHeight };
  }

  /** Asks for some blocks to be laid out, with the edges among them. */
  request(shown: number[]): LayoutRequest {
    const isShown = new Set(shown);
    const blocks = shown.map((block) => {
      const { statements } = this.graph.blocks[block];
      const title = this.titleOf(block);
      const widest = statements.reduce(
        (most, { text }) =>
          Math.max(most, textWidth(text.slice(0, longestStatement)) + this.margin + 10),
        textWidth(title) + 24,
      );
      const lines = statements.length + (title ? 1 : 0);
      return { block, width: Math.ceil(widest), height: lines * lineHeight + 2 * blockPadding };
    });
    return {
      blocks,
      edges: this.graph.edges.filter(({ from, to }) => isShown.has(from) && isShown.has(to)),
    };
  }
}
