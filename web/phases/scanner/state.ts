import { panelState } from '../../state/panels.ts';

/** `show` is "near", "whole" or the name of a token. */
export const state = panelState('Scanner', { step: 0, show: 'near', table: false as boolean });

export function update(change: Partial<typeof state.value>): void {
  state.value = { ...state.value, ...change };
}
