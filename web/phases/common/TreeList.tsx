import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { type Row, RowList, type RowListProps } from './RowList.tsx';
import type { RowText } from './row-text.ts';
import { Twisty } from './Twisty.tsx';
import type { Folding } from './use-folding.ts';
import type { Reveal } from './use-link.ts';
import { useStable } from './use-stable.ts';

interface TreeListProps extends Pick<RowListProps, 'label' | 'class' | 'style' | 'columns'> {
  folding: Folding;
  /** Draws a node, with `twisty` at its start. */
  node(node: number, twisty: ComponentChildren): Row;
  /** `line` is a node as text. Folded nodes are part of the text too. */
  text: Omit<RowText, 'lines' | 'rowOf'> & { line(node: number): string };
  /** A node to unfold and scroll to whenever this object changes. */
  reveal?: Reveal;
  onHover(node: number): void;
  onSelect(node: number): void;
  onOpen(node: number): void;
  /** Hears of the keys that the tree has no use for. */
  onKey?(key: string, node: number): void;
}

/** A tree as an outline that folds. Its callbacks speak of nodes, not of rows. */
export function TreeList({ folding, node: draw, reveal, text, ...props }: TreeListProps): VNode {
  const { shape, nodes } = folding;
  const wanted = reveal?.row ?? -1;
  const exposed = nodes[folding.rowOf(wanted)] === wanted;
  useLayoutEffect(() => (reveal?.passing ? undefined : folding.expose(wanted)), [reveal]);
  const revealRow = useMemo(() => ({ row: folding.rowOf(wanted) }), [reveal, exposed]);

  const isExpanded = (node: number): boolean | undefined =>
    shape.childCount[node] > 0 ? !folding.isFolded(node) : undefined;

  const toggle = useStable(folding.toggle);

  function row(index: number): Row {
    const node = nodes[index];
    const depth = shape.depth[node];
    const expanded = isExpanded(node);
    const drawn = draw(
      node,
      <Twisty depth={depth} expanded={expanded} onToggle={() => toggle(node)} />,
    );
    const attributes = {
      'aria-level': depth + 1,
      'aria-expanded': expanded,
      'aria-posinset': shape.place[node] + 1,
      'aria-setsize': shape.siblingCount(node),
    };
    return {
      ...drawn,
      attributes: { ...attributes, ...drawn.attributes },
      look: drawn.look && `${node} ${Object.values(attributes)} ${drawn.look}`,
    };
  }

  const lines = (): string[] =>
    Array.from(shape.depth, (depth, node) => '  '.repeat(depth) + text.line(node));

  function rowOf(node: number): number {
    folding.expose(node);
    return folding.rowOf(node);
  }

  function onKey(key: string, index: number): number | undefined {
    const node = nodes[index];
    const expanded = isExpanded(node);
    if (key === 'ArrowRight' && expanded) return index + 1;
    if (key === 'ArrowLeft' && !expanded) return folding.rowOf(shape.parent[node]);
    if (key !== 'ArrowRight' && key !== 'ArrowLeft' && key !== ' ') {
      props.onKey?.(key, node);
      return undefined;
    }
    folding.toggle(node);
    return index;
  }

  return (
    <RowList
      {...props}
      role={props.columns ? 'treegrid' : 'tree'}
      count={nodes.length}
      row={row}
      text={{ ...text, lines, rowOf }}
      reveal={revealRow}
      onKey={onKey}
      onHover={(index) => props.onHover(nodes[index] ?? -1)}
      onSelect={(index) => props.onSelect(nodes[index])}
      onOpen={(index) => props.onOpen(nodes[index])}
    />
  );
}
