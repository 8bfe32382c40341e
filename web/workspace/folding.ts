/**
 * Shrinks Errors and the console to a line while they have nothing to say, and brings them back.
 * A change waits until the user is neither typing nor pointing at what would move.
 */
import { computed, effect, type ReadonlySignal, type Signal, untracked } from '@preact/signals';
import { hasDiagnostics } from '../compiler/verdict.ts';
import { isConsoleEmpty } from '../console/contents.ts';
import { documentsOpened, input, source } from '../state/document.ts';
import { editorView } from '../state/editor.ts';
import { consoleFolded, errorsFolded } from '../state/panels.ts';

const PAUSE_MS = 700;
/** The pause that is needed when the editor would have to scroll. */
const LONG_PAUSE_MS = 2500;
const RETRY_MS = 150;
/** No pane takes more of the editor's height than this when it opens, unless it was resized. */
const PANE_SHARE = 0.4;

const ERRORS = 'section[aria-label="Errors"]';
const CONSOLE = 'section[aria-label="Output"], section[aria-label="Input"]';

let lastTyped = Number.NEGATIVE_INFINITY;
let isPressing = false;

/** Whether the caret is in the part of the editor that an opening pane takes. */
function wouldCoverCaret(): boolean {
  const view = editorView.peek();
  const caret = view?.hasFocus && view.coordsAtPos(view.state.selection.main.head);
  if (!view || !caret) return false;
  const { bottom, height } = view.scrollDOM.getBoundingClientRect();
  return caret.top < bottom && caret.bottom > bottom - height * PANE_SHARE;
}

/** Whether a taller editor would pull its text down, having run out of lines to show. */
function wouldPullText(): boolean {
  const scroller = editorView.peek()?.scrollDOM;
  if (!scroller) return false;
  const { scrollTop, scrollHeight, clientHeight } = scroller;
  return scrollTop > 0 && scrollHeight - scrollTop - clientHeight < clientHeight * PANE_SHARE;
}

/** `moving` selects the panes that the change would move. */
function isCalm(folding: boolean, moving: string): boolean {
  const movesText = folding ? wouldPullText() : wouldCoverCaret();
  const isTyping = performance.now() - lastTyped < (movesText ? LONG_PAUSE_MS : PAUSE_MS);
  // After a tap, a touch screen goes on matching :hover.
  const isPointing =
    matchMedia('(hover: hover)').matches && document.querySelector(`:is(${moving}):hover`) !== null;
  return !isTyping && !isPressing && !isPointing;
}

function keepFolded(folded: Signal<boolean>, isEmpty: ReadonlySignal<boolean>, pane: string): void {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function settle(): void {
    clearTimeout(timer);
    const folding = isEmpty.peek();
    if (folded.peek() === folding) return;
    if (
      !isCalm(folding, `${ERRORS}, ${pane}`) ||
      (folding && document.querySelector(`:is(${pane}) :focus`))
    ) {
      timer = setTimeout(settle, RETRY_MS);
      return;
    }
    const keepsCaret = !folding && wouldCoverCaret();
    folded.value = folding;
    if (keepsCaret) setTimeout(() => editorView.peek()?.dispatch({ scrollIntoView: true }));
  }

  effect(() => {
    void [isEmpty.value, documentsOpened.value];
    untracked(settle);
  });
  // The focus opens an empty Input, which goes back to a line if it is left empty.
  addEventListener('focusout', ({ target }) => {
    if (target instanceof HTMLTextAreaElement && target.closest(pane) && isEmpty.peek()) settle();
  });
}

export function startFolding(): void {
  let opened = -1;
  effect(() => {
    void [source.value, input.value];
    if (opened === documentsOpened.value) lastTyped = performance.now();
    else lastTyped = Number.NEGATIVE_INFINITY;
    opened = documentsOpened.value;
  });
  for (const type of ['pointerdown', 'pointerup', 'pointermove', 'pointercancel'] as const) {
    const note = ({ buttons }: PointerEvent): void => {
      isPressing = buttons !== 0;
    };
    addEventListener(type, note, { capture: true });
  }
  const hasNoDiagnostics = computed(() => !hasDiagnostics.value);
  keepFolded(errorsFolded, hasNoDiagnostics, ERRORS);
  keepFolded(consoleFolded, isConsoleEmpty, CONSOLE);
}
