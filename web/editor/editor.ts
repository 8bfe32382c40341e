/** The one editor of the page, and its ties to the page's state. */

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { nextDiagnostic, previousDiagnostic } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, type TransactionSpec } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  tooltips,
  type ViewUpdate,
} from '@codemirror/view';
import { batch, computed, effect, type ReadonlySignal, untracked } from '@preact/signals';
import { isCurrent, watchQuery } from '../compiler/query.ts';
import { verdict } from '../compiler/verdict.ts';
import { breakpoints } from '../state/breakpoints.ts';
import {
  currentLanguage,
  documentKind,
  documentNoun,
  documentsOpened,
  source,
} from '../state/document.ts';
import { addedExtensions, editorView } from '../state/editor.ts';
import { recordEdit, withoutUnchangedLines } from '../state/edits.ts';
import { highlight, revealRequest } from '../state/highlight.ts';
import { panelSet } from '../state/panel-sets.ts';
import { narrow, presenting, roomForGuide, scale } from '../state/settings.ts';
import { bracketMatching } from './brackets.ts';
import { breakpointGutter, moveBreakpoints, redrawBreakpoints } from './breakpoints.ts';
import { setSquiggles } from './diagnostics.ts';
import { languageSupport } from './language.ts';
import { linking, reveal, showHighlight } from './linking.ts';
import { names } from './names.ts';
import { adoptEditorStyles } from './styles.ts';
import { tabKey } from './tab-key.ts';
import { setTokens, tokenColours, tokenField } from './tokens.ts';
import { typingOver } from './typing-over.ts';
import { wrapping } from './wrapping.ts';

export const EDITOR_HINT_ID = 'editor-hint';

/**
 * A short text fills the editor at any size, so CodeMirror does not notice that its lines have grown.
 * It does measure them again when its theme changes, so each size gets a theme of its own.
 */
const sizeTheme = computed(() => EditorView.theme({ '&': { '--measured-at': scale.value } }));

const changing = new Compartment();
const changingExtensions = computed<Extension>(() => [
  currentLanguage.value ? languageSupport(currentLanguage.value) : [],
  // A handout's rules are long lines.
  narrow.value || presenting.value || !roomForGuide.value || documentKind.value === 'grammar'
    ? wrapping
    : [],
  placeholder(`Type a ${documentNoun.value} here, or drop a file.`),
  documentKind.value === 'program' ? names : [],
  panelSet.value.runs ? breakpointGutter : [],
  addedExtensions.value,
  sizeTheme.value,
]);

function takeEdit({ docChanged, changes, startState, state }: ViewUpdate): void {
  if (!docChanged) return;
  const edit = withoutUnchangedLines(changes, startState.doc);
  recordEdit(edit);
  batch(() => {
    source.value = state.doc.toString();
    moveBreakpoints(edit, startState.doc, state.doc);
  });
}

const fixedExtensions: Extension = [
  lineNumbers(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  history(),
  search({ top: true }),
  tooltips({ position: 'fixed' }),
  tokenField,
  tokenColours,
  bracketMatching,
  tabKey,
  typingOver,
  keymap.of([
    ...defaultKeymap,
    ...historyKeymap,
    ...searchKeymap,
    { key: 'F8', run: nextDiagnostic, shift: previousDiagnostic },
  ]),
  EditorView.contentAttributes.of({
    'aria-label': 'Source',
    'aria-describedby': EDITOR_HINT_ID,
    tabindex: '0',
  }),
  EditorView.updateListener.of(takeEdit),
  linking,
];

function freshState(): EditorState {
  const extensions = [changing.of(changingExtensions.value), fixedExtensions];
  return EditorState.create({ doc: source.value, extensions });
}

/** Calls `listener` now and at each change, without following the signals that it reads. */
function follow<T>(signal: ReadonlySignal<T>, listener: (value: T) => void): void {
  effect(() => {
    const { value } = signal;
    untracked(() => listener(value));
  });
}

/** Each update of the editor has a fixed cost, so the verdict waits for the tokens and joins them. */
function showAnswers(view: EditorView): void {
  function squiggles(): TransactionSpec[] {
    const answer = verdict.peek();
    return answer && isCurrent(answer) ? setSquiggles(view.state, answer) : [];
  }
  watchQuery('tokens', undefined, (answer) => {
    view.dispatch({ effects: setTokens.of(answer) }, ...squiggles());
  });
  follow(verdict, () => {
    const tokens = view.state.field(tokenField)?.answer;
    if (tokens && isCurrent(tokens)) view.dispatch(...squiggles());
  });
}

export function createEditor(): EditorView {
  adoptEditorStyles();
  const view = new EditorView();
  follow(documentsOpened, () => {
    view.setState(freshState());
    view.scrollDOM.scrollTo(0, 0);
  });
  follow(changingExtensions, (value) => view.dispatch({ effects: changing.reconfigure(value) }));
  follow(breakpoints, () => view.dispatch({ effects: redrawBreakpoints.of(null) }));
  follow(highlight, (shown) => showHighlight(view, shown));
  follow(revealRequest, (request) => request && reveal(view, request.span, request.focus));
  follow(scale, () => {
    // At another size, what was being pointed at could fall out of view.
    const place = highlight.value?.span.start ?? view.state.selection.main.head;
    view.dispatch({ effects: EditorView.scrollIntoView(Math.min(place, view.state.doc.length)) });
  });
  showAnswers(view);
  editorView.value = view;
  return view;
}
