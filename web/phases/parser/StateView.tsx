import type { VNode } from 'preact';
import type { ParserState } from '../../../wasm_runtime/compiler/results.ts';
import type { Parse } from './parse.ts';
import { Rule } from './Rule.tsx';
import { isTerminal, type Moment } from './trace.ts';
import type { StateOnTop } from './use-state-on-top.ts';

type Action = ParserState['actions'][number];

interface StateViewProps {
  parse: Parse;
  moment: Moment;
  state: StateOnTop | undefined;
}

/** The items and actions of the state on top of the stack, with the action that comes next marked. */
export function StateView({ parse, moment, state }: StateViewProps): VNode {
  const { grammar, trace } = parse;
  const { items, actions, entry } = state ?? { items: [], actions: [], entry: moment.top };
  const number = entry < 0 ? 0 : trace.entries.state[entry];
  const lookahead = trace.input.symbol[moment.lookahead];
  const goesOn = entry === moment.top && moment.next && moment.next.action !== 'error';
  const isNext = ({ kind, target }: Action): boolean =>
    kind === moment.next?.action && (kind !== 'reduce' || target === moment.next.detail);
  /** In a conflict, the one that the parser takes. */
  function on(symbol: number): Action | undefined {
    const possible = actions.filter((action) => action.symbol === symbol);
    return possible.find(isNext) ?? possible[0];
  }
  const chosen = goesOn ? (on(lookahead) ?? on(-1)) : undefined;

  function effect({ kind, target }: Action): VNode | string {
    if (kind === 'accept') return 'accept';
    if (kind === 'shift') return `shift, to state ${target}`;
    if (kind === 'goto') return `go to state ${target}`;
    return (
      <>
        {kind === 'reduce' ? 'reduce ' : 'shift, then reduce '}
        <Rule grammar={grammar} rule={target} />
      </>
    );
  }

  const drawAction = (action: Action): VNode => (
    <li key={`${action.symbol} ${action.kind} ${action.target}`} aria-current={action === chosen}>
      {action.symbol < 0 ? (
        <span class="muted">{actions.length > 1 ? 'otherwise' : 'always'}</span>
      ) : (
        <code class={isTerminal(grammar, action.symbol) ? 'terminal' : 'nonterminal'}>
          {grammar.symbols[action.symbol]}
        </code>
      )}{' '}
      <span>{effect(action)}</span>
    </li>
  );

  const drawItems = (kernel: boolean): VNode[] =>
    items
      .filter((item) => item.kernel === kernel)
      .map(({ rule, dot }) => (
        <li key={`${rule}.${dot}`}>
          <Rule grammar={grammar} rule={rule} dot={dot} />
        </li>
      ));
  const closure = drawItems(false);

  return (
    // biome-ignore lint/a11y: it scrolls, so the keyboard must reach it
    <div class="parser-automaton" role="group" aria-label="Current state" tabIndex={0}>
      <p class="parser-heading">{number < 0 ? 'Only a reduction can follow' : `State ${number}`}</p>
      <ul aria-label="Items">{drawItems(true)}</ul>
      <p class="parser-heading">Actions</p>
      <ul class="parser-actions" aria-label="Actions">
        {chosen && drawAction(chosen)}
        {actions.filter((action) => action !== chosen).map(drawAction)}
      </ul>
      {closure.length > 0 && (
        <>
          <p class="parser-heading">Closure</p>
          <ul aria-label="Closure">{closure}</ul>
        </>
      )}
    </div>
  );
}
