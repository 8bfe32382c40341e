import { panelState } from '../state/panels.ts';

/** A construction's step is -1 until one is chosen, and then it is shown finished. */
export const state = panelState('Patterns', {
  nfaStep: -1,
  nfaTable: false as boolean,
  dfaStep: -1,
  dfaDrawsNfa: false as boolean,
  minimalStep: -1,
  matchStep: 0,
  form: 'minimal',
  first: 0,
  second: 1,
});

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.value, ...change };
}
