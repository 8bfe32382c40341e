import type { Answer } from '../../compiler/query.ts';
import { innermost, matchRow } from '../common/spans.ts';
import { type Link, useLink } from '../common/use-link.ts';

/** Links the nodes of the syntax tree: a place in the source stands for the deepest node there. */
export function useTreeLink(answer: Answer<'tree'>): Link {
  const tree = answer.value;
  return useLink('AST', answer, tree, (target, own) => matchRow(own ?? innermost(tree, target)));
}
