import { panelState } from '../../state/panels.ts';

/** `step` counts the steps taken. `view` is the one on show where there is no room for all. */
export const state = panelState('Parser', { step: 0, view: 'forest' });
