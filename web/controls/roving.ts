/** Moves the focus among `items` for the arrow keys, Home and End. Gives the item that took it. */
export function moveFocus(
  event: KeyboardEvent,
  items: HTMLElement[],
  [previous, next]: [string, string],
): HTMLElement | undefined {
  const current = items.indexOf(document.activeElement as HTMLElement);
  const targets: Record<string, number | undefined> = {
    [previous]: current - 1,
    [next]: (current + 1) % items.length,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  items.at(target)?.focus();
  return items.at(target);
}
