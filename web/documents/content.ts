/** Moves a whole document, as links and drafts hold it, into and out of the page's signals. */
import { batch } from '@preact/signals';
import type { LinkContent } from '../../wasm_runtime/share/content.ts';
import {
  askAgain,
  documentsOpened,
  exercise,
  input,
  language,
  level,
  source,
  strict,
} from '../state/document.ts';
import { clearHighlight } from '../state/highlight.ts';
import {
  guide,
  restorePanelStates,
  restoreSlots,
  savePanelStates,
  showGuide,
  slots,
  view,
} from '../state/panels.ts';

export function currentContent(): LinkContent {
  return {
    language: language.value,
    source: source.value,
    input: input.value,
    strict: strict.value,
    level: level.value,
    panels: [...slots.value],
    panelState: savePanelStates(),
    ...(exercise.value && { exercise: exercise.value }),
  };
}

/** A program that brings no options of its own, and so leaves the page arranged as it is. */
export function plainContent(
  program: Pick<LinkContent, 'language' | 'source' | 'input'>,
): LinkContent {
  return { ...currentContent(), ...program, panelState: {}, exercise: undefined };
}

export function showContent(content: LinkContent): void {
  batch(() => {
    language.value = content.language;
    source.value = content.source.replace(/\r\n?/g, '\n');
    input.value = content.input;
    strict.value = content.strict;
    level.value = content.level;
    exercise.value = content.exercise;
    restoreSlots(content.panels, content.panelState);
    restorePanelStates(content.panelState);
    clearHighlight();
    documentsOpened.value++;
    askAgain();
    view.value = 'Source';
    if (content.exercise) showGuide('Exercise');
    else if (guide.value === 'Exercise') guide.value = undefined;
  });
}

/** Compares what the user wrote, and not how the page was arranged. */
export function isSameWriting(a: LinkContent, b: LinkContent): boolean {
  return (
    a.language === b.language &&
    a.source === b.source &&
    a.input === b.input &&
    JSON.stringify(a.exercise) === JSON.stringify(b.exercise)
  );
}

export function isSameArrangement(a: LinkContent, b: LinkContent): boolean {
  const arrangement = ({ strict, level, panels, panelState }: LinkContent): string =>
    JSON.stringify([strict, level, panels, panelState]);
  return arrangement(a) === arrangement(b);
}
