import type { VNode } from 'preact';
import type { Method } from '../../../wasm_runtime/workbench/grammar.ts';
import { showMethod, showState } from '../common/positions.ts';
import { LinkedRule, SymbolName } from '../common/Symbols.tsx';
import type { Rules } from '../common/use-grammar.ts';
import type { Action, Table, TableRow } from './tables.ts';

function Effect({ grammar, action }: { grammar: Rules; action: Action }): VNode {
  const { kind, target } = action;
  if (kind === 'accept') return <>accept the sentence</>;
  if (kind === 'shift') return <>shift, and go to state {target}</>;
  if (kind === 'goto') return <>go to state {target}</>;
  return (
    <>
      {kind === 'predict' ? 'expand' : 'reduce'} by rule {target},{' '}
      <LinkedRule grammar={grammar} rule={target} />
    </>
  );
}

interface CellDetailProps {
  method: Method;
  table: Table;
  row: TableRow;
  column: number;
}

/** A cell of the table, in words. */
export function CellDetail({ method, table: { grammar }, row, column }: CellDetailProps): VNode {
  const actions = row.cells.get(column) ?? [];
  const isGoto = column >= grammar.terminalCount;
  return (
    <>
      <p>
        {method === 'll1' ? (
          <>
            Expecting <SymbolName grammar={grammar} symbol={row.id} />
          </>
        ) : (
          <>
            In{' '}
            <button type="button" class="link" onClick={() => showState(method, row.id)}>
              state {row.id}
            </button>
          </>
        )}
        {isGoto ? ', after reducing to ' : ', with '}
        <SymbolName grammar={grammar} symbol={column} />
        {isGoto ? ': ' : ' next: '}
        {actions.length === 0 && (isGoto ? 'this never happens.' : 'a syntax error.')}
        {actions.length === 1 && <Effect grammar={grammar} action={actions[0]} />}
        {actions.length > 1 && (
          <button type="button" class="link" onClick={() => showMethod('Conflicts', method)}>
            a conflict
          </button>
        )}
      </p>
      {actions.length > 1 &&
        actions.map((action, index) => (
          <p key={index}>
            <span class="muted">{index === 0 ? 'either ' : 'or '}</span>
            <Effect grammar={grammar} action={action} />
          </p>
        ))}
      {row.overruled
        .filter(({ symbol }) => symbol === column)
        .map((action, index) => (
          <p key={index} class="muted">
            Ruled out by precedence: <Effect grammar={grammar} action={action} />
          </p>
        ))}
    </>
  );
}

export function Legend({ method }: { method: Method }): VNode {
  return (
    <p class="muted">
      {method === 'll1'
        ? 'A cell has the rule that expands its row’s nonterminal when its column’s terminal is next.'
        : 's5 shifts and goes to state 5, r2 reduces by rule 2, and a bare number is the state to go to after a reduction.'}{' '}
      A cell with two entries is a conflict. Choose a cell to read it in words.
    </p>
  );
}
