import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Span, SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import type { Answer } from '../../compiler/query.ts';
import { currentVersion } from '../../state/edits.ts';
import { Cell } from '../common/Cell.tsx';
import type { Row } from '../common/RowList.tsx';
import { innermost, type Match, matchRow, matchWithin } from '../common/spans.ts';
import { TreeList } from '../common/TreeList.tsx';
import { TreeShape } from '../common/tree-shape.ts';
import { documentMarks, useFolding } from '../common/use-folding.ts';
import { useLink } from '../common/use-link.ts';
import { columnWidths } from './column-widths.ts';
import { scopeTree } from './scope-tree.ts';

const folds = documentMarks();

export function SymbolTable({
  answer,
  syntax,
}: {
  answer: Answer<'symbols'>;
  syntax: SyntaxTree;
}): VNode {
  const { strings, scopes, symbols } = answer.value;
  const tree = useMemo(() => scopeTree(answer.value), [answer]);
  const shape = useMemo(() => new TreeShape(tree.parent), [tree]);
  const placed = useMemo(() => {
    const kindOf = (node: number): string => (tree.scope[node] < 0 ? 'symbol' : 'scope');
    return { shape, spans: tree, kindOf, version: currentVersion() };
  }, [shape]);
  const folding = useFolding(placed, folds);
  const widths = useMemo(() => columnWidths(answer.value, shape), [shape]);

  /** A name stands for its symbol; any other construct for what it declares, or for its scope. */
  function find(target: Span, own: number | undefined): Match {
    if (own !== undefined) return matchRow(own);
    const symbol = syntax.symbol[innermost(syntax, target)] ?? -1;
    if (symbol >= 0) return matchRow(tree.symbol.indexOf(symbol));
    const declared = matchWithin(tree, target);
    return declared.row >= 0 ? declared : matchRow(innermost(tree, target));
  }
  const { match, ...link } = useLink('Symbols', answer, tree, find);

  function scopeCells(scope: number, twisty: ComponentChildren): VNode {
    return (
      <Cell aria-colspan={4} class="symbols-scope">
        {twisty}
        {strings[scopes.name[scope]]}
        <span class="rows-note"> scope</span>
      </Cell>
    );
  }

  function factsOf(symbol: number): string[] {
    const columns = [symbols.name, symbols.kind, symbols.type, symbols.storage];
    return columns.map((column) => strings[column[symbol]] ?? '');
  }

  function line(node: number): string {
    const scope = tree.scope[node];
    return scope < 0
      ? factsOf(tree.symbol[node]).join('\t')
      : `${strings[scopes.name[scope]]} scope`;
  }

  function symbolCells(symbol: number, twisty: ComponentChildren): VNode {
    const [name, kind, type, storage] = factsOf(symbol);
    return (
      <>
        <Cell title={name}>
          {twisty}
          {name}
        </Cell>
        <Cell class="rows-note">{kind}</Cell>
        <Cell class="token-type" title={type}>
          {type}
        </Cell>
        <Cell class="symbols-storage" data-place={storage.split(' ')[0]} title={storage}>
          {storage}
        </Cell>
      </>
    );
  }

  const draw = (node: number, twisty: ComponentChildren): Row => ({
    mark: match.mark(node),
    content:
      tree.scope[node] < 0
        ? symbolCells(tree.symbol[node], twisty)
        : scopeCells(tree.scope[node], twisty),
  });

  return (
    <TreeList
      label="Scopes and their symbols"
      style={widths}
      columns={['Name', 'Kind', 'Type', 'Storage']}
      folding={folding}
      node={draw}
      text={{ name: 'the symbols', fileEnding: '-symbols.txt', version: answer, line }}
      {...link}
    />
  );
}
