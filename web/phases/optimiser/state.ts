import { panelState } from '../../state/panels.ts';

/** `pass` is a pass's id, or -1 for all. An empty `function` stands for the first that changes. */
export const state = panelState('Optimiser', { pass: -1, function: '', whole: false as boolean });

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.value, ...change };
}
