import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Row, RowList } from '../../phases/common/RowList.tsx';
import { lastAtMost } from '../../phases/common/tree-shape.ts';
import { SymbolRun } from '../common/Symbols.tsx';
import type { TopDownParse } from './top-down.ts';

/** A long form is cut around the next symbol to be expanded, which must stay in view. */
interface Cut {
  readCharacters: number;
  expectedSymbols: number;
}

const DRAWN: Cut = { readCharacters: 18, expectedSymbols: 30 };
const COPIED: Cut = { readCharacters: 1000, expectedSymbols: 200 };

interface DerivationProps {
  parse: TopDownParse;
  taken: number;
  onSeek(step: number): void;
}

/** A sentential form is the input that has been read, and then the stack. */
function formAt(
  parse: TopDownParse,
  index: number,
  cut: Cut,
): { before: string; symbols: number[]; after: string } {
  const step = parse.derivation[index];
  const input = parse.trace.input.symbol;
  const readCount = parse.lookaheadAfter(step);
  let first = readCount;
  for (let room = cut.readCharacters; first > 0 && room > 0; ) {
    room -= parse.grammar.symbols[input[--first]].length + 1;
  }
  const read = input.subarray(first, readCount);
  const expected = parse
    .stackAfter(step, cut.expectedSymbols)
    .map((entry) => parse.symbolOf(entry));
  const symbols = [...read, ...expected];
  const before = (index === 0 ? '  ' : '⇒ ') + (first > 0 ? '… ' : '');
  if (symbols.length === 0) return { before, symbols, after: 'ε' };
  return { before, symbols, after: expected.length === cut.expectedSymbols ? ' …' : '' };
}

/** The leftmost derivation so far. */
export function Derivation({ parse, taken, onSeek }: DerivationProps): VNode {
  const last = lastAtMost(parse.derivation, taken);
  const reveal = useMemo(() => ({ row: last }), [last]);

  function row(index: number): Row {
    const { before, symbols, after } = formAt(parse, index, DRAWN);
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
      const { before, symbols, after } = formAt(parse, index, COPIED);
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
