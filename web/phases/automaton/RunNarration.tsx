import type { ComponentChildren, VNode } from 'preact';
import { Action } from '../../../wasm_runtime/workbench/patterns.ts';
import { characterAt, type Moment } from './moment.ts';
import { braced, Narration, Quoted } from './Narration.tsx';

/** How the states and patterns of a run are spoken of. */
export interface Naming {
  state(id: number): string;
  pattern(index: number): string;
  isSkipped(index: number): boolean;
  /** Whether text is cut into tokens. If not, each line is one word. */
  cuts: boolean;
}

/** "state 4", or for an NFA "states {1, 2}". */
export function statesText(moment: Moment, step: number, naming: Naming): string {
  const titles = moment.statesAt(step).map(naming.state);
  return moment.run.sets ? `states ${braced(titles)}` : `state ${titles[0]}`;
}

interface RunNarrationProps {
  moment: Moment;
  naming: Naming;
  /** The token that the lexeme became, where code outside the automaton has a say. */
  token?: string;
  /** More to say when a lexeme is cut off. */
  children?: ComponentChildren;
}

export function RunNarration({ moment, naming, token, children }: RunNarrationProps): VNode {
  const { step, text, start, offset, accepting, lastMove } = moment;
  const here = statesText(moment, step, naming);
  const reach = moment.offsetAt(lastMove);
  const blocker = characterAt(text, reach);
  const obstacle = blocker ? (
    <>
      No edge leaves {statesText(moment, lastMove, naming)} on <Quoted text={blocker} />
    </>
  ) : (
    `The text ends in ${statesText(moment, lastMove, naming)}`
  );

  if (moment.action === Action.begin) {
    return (
      <Narration heading="Start" tone="plain">
        A new {naming.cuts ? 'lexeme' : 'word'} starts in {here}.
      </Narration>
    );
  }

  if (moment.action === Action.move) {
    const accepted = moment.acceptedAt(step);
    const [accepts, remark] = naming.cuts
      ? [naming.pattern(accepted), ' A longer match may follow.']
      : ['', ''];
    return (
      <Narration heading="Move">
        <Quoted text={moment.characterOf(step)} /> leads {howTo(moment, naming)} to {here}.
        {accepted >= 0 && ` That ${accepts ? `accepts ${accepts}` : 'accepts'}.${remark}`}
      </Narration>
    );
  }

  if (moment.action === Action.stuck) {
    const outlook =
      accepting < 0
        ? ', and no accepting state has been passed.'
        : `, and it does not accept. The scanner must go back to ${statesText(moment, accepting, naming)}.`;
    return (
      <Narration heading="Stuck" tone={moment.hasFailed ? 'error' : 'warning'}>
        {obstacle}
        {naming.cuts ? outlook : '.'}
      </Narration>
    );
  }

  const { end } = moment.run.lexemes;
  const lexeme = <Quoted text={text.slice(start, end[moment.lexeme])} />;
  if (!naming.cuts) {
    const fault =
      offset < end[moment.lexeme]
        ? 'could not be read to its end'
        : `ends in ${here}, without accepting`;
    return moment.hasFailed ? (
      <Narration heading="No match" tone="error">
        {lexeme} {fault}.
      </Narration>
    ) : (
      <Narration heading="Match" tone="success">
        {lexeme} ends in {here}, and is accepted.
      </Narration>
    );
  }

  if (moment.hasFailed) {
    return (
      <Narration heading="Error" tone="error">
        No token starts here: the automaton stuck in {here}. The scanner reports {lexeme} and starts
        again after it.
      </Narration>
    );
  }

  const isSkipped = naming.isSkipped(moment.pattern);
  const verdict = (
    <>
      {lexeme} is <strong>{token ?? naming.pattern(moment.pattern)}</strong>
      {isSkipped && ', which is dropped'}.
    </>
  );
  if (moment.hasRetreated) {
    return (
      <Narration heading="Retreat" tone="warning">
        Back to {here}, the last that accepted: {verdict}{' '}
        <Quoted text={text.slice(offset, reach)} /> will be read again.{children}
      </Narration>
    );
  }
  return (
    <Narration heading={isSkipped ? 'Skip' : 'Token'} tone={isSkipped ? 'plain' : 'success'}>
      {offset > reach ? 'Code reads on from here' : obstacle}, so {verdict}
      {children}
    </Narration>
  );
}

function howTo(moment: Moment, naming: Naming): VNode | string {
  if (moment.run.sets) return 'along every edge that takes it, and then along ε-edges,';
  const [[from], [to]] = [moment.statesAt(moment.step - 1), moment.statesAt(moment.step)];
  const edge = moment.automaton.states[from].edges.find((each) => each.to === to);
  if (edge?.label === moment.characterOf(moment.step)) return `from state ${naming.state(from)}`;
  return (
    <>
      from state {naming.state(from)} along <code class="inline-code">{edge?.label}</code>
    </>
  );
}
