import { printable, table } from '../messages/text.ts';
import { type Compilation, cell, type Emitted, locationOf, placeOf } from './phase.ts';

export function tokens({ compiler, language, lines }: Compilation): Emitted {
  const columns = compiler.ask('tokens');
  const rows = Array.from(columns.kind, (kind, row) => ({
    kind: language.tokenKinds[kind]?.name ?? '',
    class: language.tokenKinds[kind]?.class,
    text: lines.text.slice(cell(columns.start, row), cell(columns.end, row)),
    location: locationOf(lines, columns, row),
  }));
  const oneLine = (text: string): string => printable(text.replaceAll('\n', '\\n'));
  return {
    json: () => ({ tokens: rows }),
    plain: () => table(rows.map((row) => [placeOf(row.location), row.kind, oneLine(row.text)])),
  };
}
