import type { ComponentChildren, VNode } from 'preact';
import type { Answer } from '../../compiler/query.ts';
import type { Row } from '../common/RowList.tsx';
import { TreeList } from '../common/TreeList.tsx';
import type { Folding } from '../common/use-folding.ts';
import { useStable } from '../common/use-stable.ts';
import { factsOf, showDeclaration } from './node.ts';
import { useTreeLink } from './use-tree-link.ts';

export function Outline({ answer, folding }: { answer: Answer<'tree'>; folding: Folding }): VNode {
  const tree = answer.value;
  const { match, ...link } = useTreeLink(answer);
  const goToDeclaration = useStable((node: number) => showDeclaration(tree, node));

  function draw(node: number, twisty: ComponentChildren): Row {
    const facts = factsOf(tree, node, 80);
    const { kind, role, text, textClass, type, declaration } = facts;
    const content = (
      <>
        {twisty}
        {role && <span class="ast-role">{role} </span>}
        <span class={kind === 'Error' ? 'ast-kind token-invalid' : 'ast-kind'}>{kind}</span>
        {text && <span class={`token-${textClass}`}> {text}</span>}
        {type && <span class="ast-type token-type"> : {type}</span>}
        {declaration && (
          // biome-ignore lint/a11y: the row takes the keys, and D does the same
          <span
            class="ast-declaration"
            title="Show the declaration (D)"
            onClick={() => goToDeclaration(node)}
          >
            {' '}
            → {declaration}
          </span>
        )}
      </>
    );
    return { content, mark: match.mark(node), look: JSON.stringify(facts) };
  }

  function line(node: number): string {
    const { kind, role, text, type, declaration } = factsOf(tree, node, Infinity);
    const parts = [role, kind, text, type && `: ${type}`, declaration && `→ ${declaration}`];
    return parts.filter(Boolean).join(' ');
  }

  function onKey(key: string, node: number): void {
    if (key.toLowerCase() === 'd') goToDeclaration(node);
  }

  return (
    <TreeList
      label="Syntax tree"
      class="ast-outline"
      folding={folding}
      node={draw}
      text={{ name: 'the tree', fileEnding: '-ast.txt', version: answer, line }}
      onKey={onKey}
      {...link}
    />
  );
}
