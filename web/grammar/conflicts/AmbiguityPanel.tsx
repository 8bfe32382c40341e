import './conflicts.css';
import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Ambiguity, ParseTree } from '../../../wasm_runtime/workbench/grammar.ts';
import { isCurrent } from '../../compiler/query.ts';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { Message } from '../../controls/Message.tsx';
import { Switch } from '../../controls/Switch.tsx';
import { label } from '../../phases/common/text.ts';
import { TreeShape } from '../../phases/common/tree-shape.ts';
import { type Size, useSize } from '../../phases/common/use-size.ts';
import { enclose } from '../../phases/drawing/geometry.ts';
import { panelState } from '../../state/panels.ts';
import { scale } from '../../state/settings.ts';
import { LinkedRule, SymbolRun } from '../common/Symbols.tsx';
import { TreeCanvas } from '../common/TreeCanvas.tsx';
import { emptyLeaf, layOutTree, type TreeNode } from '../common/tree-layout.ts';
import { type Rules, useAmbiguity } from '../common/use-grammar.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { AMBIGUITY_ICONS } from './AmbiguityLine.tsx';

const position = panelState('Ambiguity', { whole: false as boolean });

const TITLES = {
  unambiguous: 'Unambiguous',
  settled: 'Settled by precedence',
  'none-found': 'No ambiguity found',
};

/** The subtree at `root`, with a leaf for each ε. Its nodes keep their order, and the leaves follow. */
function nodesUnder(grammar: Rules, tree: ParseTree, root: number): TreeNode[] {
  const { after, childCount } = new TreeShape(Int32Array.from(tree.parent));
  const nodes = tree.symbol.slice(root, after[root]).map(
    (symbol, index): TreeNode => ({
      text: label(grammar.symbols[symbol], 32),
      kind: symbol < grammar.terminalCount ? 'terminal' : 'nonterminal',
      parent: index === 0 ? -1 : tree.parent[root + index] - root,
      rule: tree.rule[root + index],
    }),
  );
  const empty = [...nodes.keys()].filter(
    (node) => nodes[node].kind === 'nonterminal' && childCount[root + node] === 0,
  );
  return [...nodes, ...empty.map(emptyLeaf)];
}

interface OneTreeProps {
  grammar: Rules;
  number: number;
  nodes: TreeNode[];
  /** The node at which it parts from the other tree. */
  differAt: number;
}

function OneTree({ grammar, number, nodes, differAt }: OneTreeProps): VNode {
  const name = number === 1 ? 'First tree' : 'Second tree';
  return (
    <figure>
      <figcaption>
        <span class="grammar-heading">{name}</span>{' '}
        <LinkedRule grammar={grammar} rule={nodes[differAt].rule} />
      </figcaption>
      <TreeCanvas
        label={name}
        origin="Ambiguity"
        fileEnding={`-tree-${number}.svg`}
        grammar={grammar}
        nodes={nodes}
        focus={differAt}
        lookOf={(node) => (node === differAt ? 'forest-root' : '')}
      />
    </figure>
  );
}

type Proof = Extract<Ambiguity, { verdict: 'ambiguous' }>;

/** Whether trees too wide to be read side by side would be larger one above the other. */
function isBetterStacked(trees: TreeNode[][], room: Size): boolean {
  const { width, height } = enclose(trees.flatMap(layOutTree));
  const beside = Math.min(room.width / 2 / width, room.height / height);
  const stacked = Math.min(room.width / width, room.height / 3 / height);
  return beside < 0.8 * scale.value && stacked > beside;
}

function TwoTrees({ grammar, proof }: { grammar: Rules; proof: Proof }): VNode {
  const { sentence, trees, differAt } = proof;
  const { whole } = position.value;
  const drawn = useMemo(
    () => trees.map((tree, index) => nodesUnder(grammar, tree, whole ? 0 : differAt[index])),
    [proof, whole],
  );
  const frame = useRef<HTMLDivElement>(null);
  const isStacked = isBetterStacked(drawn, useSize(frame));
  return (
    <div
      ref={frame}
      class="grammar-ambiguity"
      data-stacked={isStacked || undefined}
      aria-busy={!isCurrent(grammar)}
    >
      <header>
        <div>
          <h3 class="grammar-heading">This sentence has two trees, so the grammar is ambiguous</h3>
          <p class="grammar-sentence">
            {sentence.length > 0 ? <SymbolRun grammar={grammar} symbols={sentence} /> : 'ε'}
          </p>
        </div>
        {differAt.some((node) => node > 0) && (
          <Switch
            label="Whole trees"
            title="Otherwise only the part in which they differ is drawn"
            checked={whole}
            onChange={(isOn) => {
              position.value = { whole: isOn };
            }}
          />
        )}
      </header>
      {drawn.map((nodes, index) => (
        <OneTree
          key={index}
          grammar={grammar}
          number={index + 1}
          nodes={nodes}
          differAt={whole ? differAt[index] : 0}
        />
      ))}
    </div>
  );
}

function Search(): VNode {
  const found = useAmbiguity();
  if (found?.value.verdict === 'ambiguous') {
    return <TwoTrees grammar={found.grammar} proof={found.value} />;
  }
  if (!found || !isCurrent(found.grammar)) {
    return <Loading label="Looking for a sentence with two trees…" />;
  }
  const { verdict, summary } = found.value;
  return (
    <EmptyState icon={AMBIGUITY_ICONS[verdict]} title={TITLES[verdict]}>
      <Message text={summary} />
    </EmptyState>
  );
}

export function AmbiguityPanel(): VNode {
  return <WithGrammar what="any sentence with two trees">{() => <Search />}</WithGrammar>;
}
