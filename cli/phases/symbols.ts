import { printableLines, table } from '../messages/text.ts';
import { type Compilation, cell, type Emitted, indentsOf, locationOf, placeOf } from './phase.ts';

export function symbols({ compiler, lines }: Compilation): Emitted {
  const columns = compiler.ask('symbols');
  const text = (column: Int32Array, row: number): string | undefined =>
    columns.strings[cell(column, row)];
  const symbolAt = (row: number) => ({
    name: text(columns.symbols.name, row),
    kind: text(columns.symbols.kind, row),
    type: text(columns.symbols.type, row),
    storage: text(columns.symbols.storage, row),
    location: locationOf(lines, columns.symbols, row),
  });

  const scopes = Array.from(columns.scopes.parent, (parent, row) => ({
    parent: parent < 0 ? undefined : parent,
    name: text(columns.scopes.name, row),
    location: locationOf(lines, columns.scopes, row),
    symbols: [] as ReturnType<typeof symbolAt>[],
  }));
  for (const [row, scope] of columns.symbols.scope.entries()) {
    scopes[scope]?.symbols.push(symbolAt(row));
  }

  function plain(): string {
    const indents = indentsOf(columns.scopes.parent);
    const sections = scopes.map((scope, row) => {
      const rows = scope.symbols.map(({ name, kind = '', type = '', storage = '', location }) => [
        `${indents[row]}  ${name}`,
        kind,
        type,
        storage,
        location ? `@${placeOf(location)}` : '',
      ]);
      return `${indents[row]}scope ${scope.name ?? ''}\n${table(rows)}`;
    });
    return printableLines(sections.join(''));
  }
  return { json: () => ({ scopes }), plain };
}
