import { panelState } from '../../state/panels.ts';

/** A `pass` of -1 stands for all of them, and an empty `function` for the first that changes. */
export const state = panelState('Optimiser', { pass: -1, function: '', whole: false as boolean });

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.value, ...change };
}
