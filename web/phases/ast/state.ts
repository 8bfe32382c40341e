import { panelState } from '../../state/panels.ts';

export const state = panelState('AST', {
  drawn: false as boolean,
  /** The path of the node that the drawing starts from. */
  root: '0',
  /** Whether the drawing has only the user's folds, and so may not fit. */
  whole: false as boolean,
});
