import { Network, Play, Table2, WandSparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Conflict, Method } from '../../../wasm_runtime/workbench/grammar.ts';
import { Button } from '../../controls/Button.tsx';
import { Message } from '../../controls/Message.tsx';
import { showPanel } from '../../state/panels.ts';
import { chooseMethod, showCell, showSentence, showState } from '../common/positions.ts';
import { LinkedRule, SymbolName, SymbolRun } from '../common/Symbols.tsx';
import { END_OF_INPUT } from '../common/symbols.ts';
import type { Rules } from '../common/use-grammar.ts';
import { rewrite } from '../rewrite/rewriting.ts';

const KINDS: Record<Conflict['kind'], string> = {
  'first/first': 'FIRST/FIRST',
  'first/follow': 'FIRST/FOLLOW',
  'shift/reduce': 'Shift/reduce',
  'reduce/reduce': 'Reduce/reduce',
};

interface ConflictCardProps {
  grammar: Rules;
  method: Method;
  conflict: Conflict;
  /** The title of the rewrite that may remove it. */
  remedyTitle: string | undefined;
}

function Actions({ grammar, method, conflict, remedyTitle }: ConflictCardProps): VNode {
  const { lookahead, symbol, state, input, remedy } = conflict;

  function parse(terminals: number[]): void {
    chooseMethod(method);
    const written = terminals.filter((terminal) => terminal !== END_OF_INPUT);
    showSentence(written.map((terminal) => grammar.symbols[terminal]).join(' '));
  }

  return (
    <div class="row">
      {remedy && remedyTitle && (
        <Button
          icon={WandSparkles}
          onClick={() => {
            void rewrite(remedy, remedyTitle);
            showPanel('Rewrite');
          }}
        >
          {remedyTitle}
        </Button>
      )}
      <Button
        variant="quiet"
        icon={Table2}
        onClick={() => showCell(method, state ?? symbol ?? -1, lookahead)}
      >
        Show the cell
      </Button>
      {method !== 'll1' && state !== undefined && (
        <Button variant="quiet" icon={Network} onClick={() => showState(method, state)}>
          Show the state
        </Button>
      )}
      {input && !grammar.scansText && (
        <Button variant="quiet" icon={Play} onClick={() => parse([...input, lookahead])}>
          Parse this input
        </Button>
      )}
    </div>
  );
}

/** One cell with several actions: the rules involved, why, and the shortest way to get there. */
export function ConflictCard(props: ConflictCardProps): VNode {
  const { grammar, conflict } = props;
  const { kind, lookahead, symbol, state, choices, input, stack, explanation } = conflict;
  return (
    <li class="grammar-card">
      <h3>
        <span class="badge error">{KINDS[kind]}</span> in{' '}
        {symbol === undefined ? `state ${state}` : <SymbolName grammar={grammar} symbol={symbol} />}{' '}
        on <SymbolName grammar={grammar} symbol={lookahead} />
      </h3>
      <p>
        <Message text={explanation} />
      </p>
      <dl>
        {choices.map(({ action, rule, dot }, index) => (
          <div key={index}>
            <dt>{action === 'predict' ? `Rule ${rule}` : action}</dt>
            <dd>
              <LinkedRule
                grammar={grammar}
                rule={rule}
                dot={action === 'predict' ? undefined : dot}
              />
            </dd>
          </div>
        ))}
        <div>
          <dt>Shortest input</dt>
          <dd>
            {input ? (
              <code>
                <SymbolRun grammar={grammar} symbols={input} />
                <span class="rule-dot">{input.length > 0 ? ' • ' : '• '}</span>
                <SymbolRun grammar={grammar} symbols={[lookahead]} />
              </code>
            ) : (
              <span class="muted">No input reaches it.</span>
            )}
          </dd>
        </div>
        {stack && stack.length > 0 && (
          <div>
            <dt>Stack by then</dt>
            <dd>
              <SymbolRun grammar={grammar} symbols={stack} />
            </dd>
          </div>
        )}
      </dl>
      <Actions {...props} />
    </li>
  );
}
