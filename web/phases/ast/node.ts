import type { SyntaxTree } from '../../../wasm_runtime/compiler/results.ts';
import { ask } from '../../compiler/query.ts';
import { setHighlight } from '../../state/highlight.ts';
import { spanAt } from '../common/spans.ts';
import { label } from '../common/text.ts';

/** What both views say about a node. A part that the node lacks is empty. */
export interface NodeFacts {
  kind: string;
  role: string;
  text: string;
  textClass: string;
  type: string;
  /** "line 3" or "built-in". */
  declaration: string;
}

export function factsOf(tree: SyntaxTree, node: number, textLimit: number): NodeFacts {
  const string = (column: Int32Array): string => tree.strings[column[node]] ?? '';
  const line = tree.declarationLine[node];
  const place = line < 0 ? 'built-in' : `line ${line}`;
  return {
    kind: string(tree.kind),
    role: string(tree.role),
    text: label(string(tree.text), textLimit),
    textClass: string(tree.textClass),
    type: label(string(tree.type), textLimit),
    declaration: tree.symbol[node] < 0 ? '' : place,
  };
}

/** Points at the declaration of the name in a node. The tree follows, as any other panel does. */
export async function showDeclaration(tree: SyntaxTree, node: number): Promise<void> {
  const answer = await ask('symbols');
  const span = answer && spanAt(answer.value.symbols, tree.symbol[node]);
  if (span) setHighlight({ span, origin: 'Declaration', kind: 'cursor' });
}
