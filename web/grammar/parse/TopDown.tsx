import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isCurrent } from '../../compiler/query.ts';
import { clamp } from '../../phases/common/numbers.ts';
import { Player } from '../../phases/common/Player.tsx';
import { pointAtStep } from '../../phases/parser/link.ts';
import { useViews } from '../../phases/parser/use-views.tsx';
import { parsePosition as position } from '../common/positions.ts';
import { END_OF_INPUT } from '../common/symbols.ts';
import { TreeCanvas } from '../common/TreeCanvas.tsx';
import { useAbout } from '../common/use-grammar.ts';
import { Grid } from '../table/Grid.tsx';
import { ll1Table, MOST_RULES_SPELT, rowsAPage } from '../table/tables.ts';
import { Derivation } from './Derivation.tsx';
import { TopDownNow } from './TopDownNow.tsx';
import type { TopDownParse } from './top-down.ts';

const VIEWS = [
  { value: 'tree', label: 'Tree' },
  { value: 'table', label: 'Table' },
  { value: 'derivation', label: 'Derivation' },
];

/** The LL(1) table, with the cell that the last step read. */
function TableCell({ parse, taken }: { parse: TopDownParse; taken: number }): VNode {
  const { grammar } = parse;
  const answer = useAbout('grammarLl1Table');
  const rows = answer?.grammar.revision === grammar.revision ? answer.value.rows : undefined;
  const step = parse.stepAt(taken);
  const row = parse.symbolOf(step?.entry ?? -1);
  const count = rowsAPage(grammar.terminalCount);
  const index = Math.max(0, row - grammar.terminalCount);
  const from = index - (index % count);
  const byNumber = grammar.rules.length > MOST_RULES_SPELT;
  const table = useMemo(
    () => rows && ll1Table(grammar, { rows: rows.slice(from, from + count) }, byNumber),
    [grammar, rows, from],
  );
  const { symbol, start, end } = parse.trace.input;
  const token = step?.token ?? 0;
  // Text that is no terminal comes with the symbol of `$`, but has no column.
  const isStray = symbol[token] === END_OF_INPUT && start[token] < end[token];
  const column = isStray ? -1 : symbol[token];
  return (
    <div class="parser-rules">
      {table && <Grid label="LL(1) table" table={table} row={row} column={column} />}
    </div>
  );
}

/** Steps through a predictive parse, in the layout of the Parser panel. */
export function TopDown({ parse }: { parse: TopDownParse }): VNode {
  const { grammar, stepCount } = parse;
  const taken = clamp(position.value.step, 0, stepCount);
  const { root, roomy, shows, chooser } = useViews(VIEWS, position);
  const last = parse.stepAt(taken);

  function seek(step: number): void {
    position.value = { ...position.value, step };
    const done = parse.stepAt(step);
    const span = done?.action === 'predict' ? grammar.rules[done.detail] : { start: 0, end: 0 };
    if (isCurrent(grammar)) pointAtStep(span, 'Parse');
  }

  function lookOf(node: number): string {
    if (last?.action === 'error' && node === last.entry) return 'drawing-error';
    if (node === parse.topAfter(taken)) return 'forest-root';
    return parse.popped[node] <= taken ? '' : 'drawing-ghost';
  }

  return (
    <div ref={root} class="parser" data-roomy={roomy || undefined}>
      <div class="toolbar">
        <Player label="Parser step" taken={taken} last={stepCount} onSeek={seek} />
        {chooser}
      </div>
      <div class="parser-body">
        <TopDownNow parse={parse} taken={taken} />
        {shows('tree') && (
          <TreeCanvas
            label="Parse tree"
            origin="Parse"
            fileEnding="-parse.svg"
            grammar={grammar}
            nodes={parse.nodes}
            focus={Math.max(0, parse.topAfter(taken))}
            isShown={(node) => parse.born[node] <= taken}
            lookOf={lookOf}
          />
        )}
        {shows('table') && <TableCell parse={parse} taken={taken} />}
        {shows('derivation') && <Derivation parse={parse} taken={taken} onSeek={seek} />}
      </div>
    </div>
  );
}
