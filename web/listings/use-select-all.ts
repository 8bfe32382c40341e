import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

/** More would take seconds to lay out. Copying takes the whole text all the same. */
const MOST_SELECTED = 2 ** 20;

/**
 * Selects text that is mostly not on the page, by selecting a copy of it in `holder`, which is out
 * of sight. Gives whether it is selected, and what selects it. A new `version` ends the selection.
 */
export function useSelectAll(
  holder: RefObject<HTMLElement | null>,
  version: unknown,
): [isSelected: boolean, select: (text: string) => void] {
  const [selected, setSelected] = useState<{ text: string }>();
  useLayoutEffect(() => setSelected(undefined), [version]);

  useLayoutEffect(() => {
    const element = holder.current;
    if (!selected || !element) return;
    element.textContent = selected.text.slice(0, MOST_SELECTED);
    getSelection()?.selectAllChildren(element);

    const isHeld = (): boolean => element.contains(getSelection()?.anchorNode ?? null);
    const release = (): void => setSelected(undefined);
    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('selectionchange', () => isHeld() || release(), { signal });
    document.addEventListener('focusin', release, { signal });
    document.addEventListener(
      'copy',
      (event) => {
        if (!isHeld()) return;
        event.preventDefault();
        event.clipboardData?.setData('text/plain', selected.text);
      },
      { signal },
    );
    return () => {
      listening.abort();
      element.textContent = '';
    };
  }, [selected]);

  return [selected !== undefined, (text) => setSelected({ text })];
}
