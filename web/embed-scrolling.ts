/**
 * A reader who scrolls down a course's page should not be caught by the frame in it. So until the
 * frame is first used, nothing in it zooms or scrolls, and the browser scrolls the page instead.
 */
import { embedded } from './state/settings.ts';

/** The events with which a drawing starts to zoom or pan. */
const GESTURES = ['wheel', 'touchstart'];

export function letHostScroll(): void {
  if (!embedded || window.parent === window) return;
  const untilUsed = new AbortController();
  const options = { capture: true, passive: true, signal: untilUsed.signal };

  const styles = new CSSStyleSheet();
  styles.replaceSync(`
    * { touch-action: auto !important; overscroll-behavior: auto !important; }
    [data-held] { overflow-y: hidden !important; scrollbar-gutter: stable; }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, styles];

  function release(): void {
    untilUsed.abort();
    styles.disabled = true;
  }

  for (const type of GESTURES) addEventListener(type, (event) => event.stopPropagation(), options);
  addEventListener('pointerover', ({ target }) => holdScrollersAround(target as Element), options);
  // Unlike `pointerdown`, this comes from a tap but not from a finger that scrolls.
  addEventListener('mousedown', release, options);
  addEventListener('keyup', release, options);
}

function holdScrollersAround(element: Element | null): void {
  if (!element) return;
  const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
  if (scrolls && element.scrollHeight > element.clientHeight) element.setAttribute('data-held', '');
  holdScrollersAround(element.parentElement);
}
