import { panelState } from '../../state/panels.ts';

/** `root` is the path of the node that the drawing starts from. */
export const state = panelState('AST', { drawn: false as boolean, root: '0' });
