/** Where each of a grammar's panels stands, and the ways in which one panel leads to another. */
import { batch } from '@preact/signals';
import type { LrMethod, Method } from '../../../wasm_runtime/workbench/grammar.ts';
import { input } from '../../state/document.ts';
import { notice } from '../../state/notices.ts';
import { panelState, showPanel } from '../../state/panels.ts';

/** Past the end of any parse, so that a new sentence shows its whole tree. */
export const LAST_STEP = 1e9;

/** One method for all the panels. Until it is chosen, each takes what suits the grammar. */
export const chosenMethod = panelState('Method', { name: '' });
/** A row is a nonterminal or a state, and a column is a symbol. */
export const tablePosition = panelState('Table', { row: -1, column: -1, cells: '' });
/** A large automaton is drawn from `centre` outwards, up to `most` states. */
export const automatonPosition = panelState('Automaton', {
  state: 0,
  centre: 0,
  most: 25,
  closures: true as boolean,
});
export const parsePosition = panelState('Parse', { step: LAST_STEP, view: 'forest' });

export function chooseMethod(name: Method): void {
  if (name === chosenMethod.value.name) return;
  batch(() => {
    chosenMethod.value = { name };
    tablePosition.value = { ...tablePosition.value, row: -1, column: -1 };
    parsePosition.value = { ...parsePosition.value, step: LAST_STEP };
  });
}

export function showMethod(panel: 'Table' | 'Conflicts', method: Method): void {
  chooseMethod(method);
  showPanel(panel);
}

export function showCell(method: Method, row: number, column: number): void {
  chooseMethod(method);
  tablePosition.value = { ...tablePosition.value, row, column };
  showPanel('Table');
}

export function showState(method: LrMethod, state: number): void {
  chooseMethod(method);
  automatonPosition.value = { ...automatonPosition.value, state, centre: state };
  showPanel('Automaton');
}

export function setSentence(text: string): void {
  batch(() => {
    input.value = text;
    parsePosition.value = { ...parsePosition.value, step: LAST_STEP };
  });
}

/** A shorter sentence is quicker to type again than a notice is to read. */
const WORTH_KEEPING = 40;
let lastOffered = '';

/** Parses a sentence of ours in place of the user's, which can be had back. */
export function showSentence(text: string): void {
  const replaced = input.peek();
  if (replaced !== lastOffered && replaced !== text && replaced.length > WORTH_KEEPING) {
    notice.value = {
      kind: 'status',
      text: 'This sentence has replaced yours.',
      action: { label: 'Bring mine back', run: () => setSentence(replaced) },
    };
  }
  lastOffered = text;
  setSentence(text);
  showPanel('Parse');
}
