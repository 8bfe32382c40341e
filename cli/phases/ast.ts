import { printable } from '../messages/text.ts';
import { type Compilation, cell, type Emitted, indentsOf, locationOf, placeOf } from './phase.ts';

export function ast({ compiler, lines }: Compilation): Emitted {
  const tree = compiler.ask('tree');
  const text = (column: Int32Array, row: number): string | undefined =>
    tree.strings[cell(column, row)];
  const nodes = Array.from(tree.parent, (parent, row) => ({
    parent: parent < 0 ? undefined : parent,
    role: text(tree.role, row),
    kind: text(tree.kind, row),
    text: text(tree.text, row),
    type: text(tree.type, row),
    declarationLine: cell(tree.declarationLine, row) < 0 ? undefined : tree.declarationLine[row],
    location: locationOf(lines, tree, row),
  }));

  function plain(): string {
    const indents = indentsOf(tree.parent);
    const rows = nodes.map(({ role, kind, text, type, location }, row) => {
      const words = [role && `${role}:`, kind, text, type && `: ${type}`].filter(Boolean);
      return `${indents[row]}${printable(words.join(' '))}  @${placeOf(location)}\n`;
    });
    return rows.join('');
  }
  return { json: () => ({ nodes }), plain };
}
