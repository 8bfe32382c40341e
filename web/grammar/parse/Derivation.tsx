import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Row, RowList } from '../../phases/common/RowList.tsx';
import { lastAtMost } from '../../phases/common/tree-shape.ts';
import { SymbolRun } from '../common/Symbols.tsx';
import type { TopDownParse } from './top-down.ts';

/** A long form is cut to the symbols around the next one to be expanded. */
const MOST_READ = 16;
const MOST_EXPECTED = 30;

interface DerivationProps {
  parse: TopDownParse;
  taken: number;
  onSeek(step: number): void;
}

/** A sentential form is the input that has been read, and then the stack. */
function formAt(
  parse: TopDownParse,
  index: number,
): { before: string; symbols: number[]; after: string } {
  const step = parse.derivation[index];
  const readCount = parse.lookaheadAfter(step);
  const read = parse.trace.input.symbol.subarray(Math.max(0, readCount - MOST_READ), readCount);
  const expected = parse.stackAfter(step, MOST_EXPECTED).map((entry) => parse.symbolOf(entry));
  const symbols = [...read, ...expected];
  const before = (index === 0 ? '  ' : '⇒ ') + (readCount > MOST_READ ? '… ' : '');
  if (symbols.length === 0) return { before, symbols, after: 'ε' };
  return { before, symbols, after: expected.length === MOST_EXPECTED ? ' …' : '' };
}

/** The leftmost derivation so far. */
export function Derivation({ parse, taken, onSeek }: DerivationProps): VNode {
  const last = lastAtMost(parse.derivation, taken);
  const reveal = useMemo(() => ({ row: last }), [last]);

  function row(index: number): Row {
    const { before, symbols, after } = formAt(parse, index);
    return {
      mark: index === last ? 'whole' : undefined,
      content: (
        <>
          <span class="muted">{before}</span>
          <SymbolRun grammar={parse.grammar} symbols={symbols} />
          <span class="muted">{after}</span>
        </>
      ),
    };
  }

  const lines = (): string[] =>
    Array.from({ length: last + 1 }, (_, index) => {
      const { before, symbols, after } = formAt(parse, index);
      return before + symbols.map((symbol) => parse.grammar.symbols[symbol]).join(' ') + after;
    });
  const version = useMemo(() => ({}), [parse, last]);

  return (
    <div class="parser-rules">
      <p class="parser-heading">Leftmost derivation</p>
      <RowList
        role="listbox"
        label="Leftmost derivation"
        class="parser-grammar"
        count={last + 1}
        row={row}
        text={{ name: 'the derivation', fileEnding: '-derivation.txt', version, lines }}
        reveal={reveal}
        onOpen={(index) => onSeek(parse.derivation[index])}
      />
    </div>
  );
}
