import { computed } from '@preact/signals';
import { panelState } from '../../state/panels.ts';

/** Older gaps close again, which keeps the picture and the link small. */
const MOST_GAPS = 24;

/** The gaps that the user has opened, with spaces between. The position is the debugger's. */
const state = panelState('Memory', { opened: '' });

export const openedGaps = computed(() =>
  state.value.opened.split(' ').filter(Boolean).slice(-MOST_GAPS),
);

export function openGap(key: string): void {
  state.value = { opened: [...openedGaps.peek(), key].join(' ') };
}

export function closeGaps(): void {
  state.value = { opened: '' };
}
