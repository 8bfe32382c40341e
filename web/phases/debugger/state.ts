import { panelState } from '../../state/panels.ts';

/** A `step` of -1 means that nothing is being debugged. Replay makes this all that a position needs. */
export const noRun = {
  step: -1,
  /** How many of the next step's instructions the machine has run. */
  instruction: 0,
  /** What was typed when the Input box ran out. With `typedOnly`, it stands in for that box too. */
  typed: '',
  typedOnly: false as boolean,
  inputEnded: false as boolean,
};

export const state = panelState('Debugger', {
  ...noRun,
  counts: false as boolean,
});

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.peek(), ...change };
}
