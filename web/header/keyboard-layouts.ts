/**
 * Lets every key handler on the page, the editor's included, assume a Latin layout with Caps Lock
 * off. On a Russian layout Ctrl+S arrives as Ctrl+ы, and with Caps Lock Ctrl+Shift+Z arrives as
 * Ctrl+z. Such an event is held back, and the handlers get the one that was meant.
 */

const PUNCTUATION: Record<string, string | undefined> = {
  Period: '.',
  Comma: ',',
  BracketLeft: '[',
  BracketRight: ']',
};
const SLASH_KEY_CODE = 191;

/** Windows reports AltGr as Ctrl with Alt. On a German layout, that and ß types a backslash. */
function isTypedWithAltGr(event: KeyboardEvent): boolean {
  if ([...event.key].length !== 1) return false;
  const mayBeAltGr = event.ctrlKey && event.altKey && !/[a-z]/i.test(event.key);
  return mayBeAltGr || event.getModifierState('AltGraph');
}

/** What the key would give on a Latin layout. Latin layouts themselves go by their own labels. */
function latinKey({ key, code, keyCode, shiftKey }: KeyboardEvent): string {
  // Cyrillic layouts have their full stop where the slash is, and a letter where the full stop is.
  if (key === '.' && keyCode === SLASH_KEY_CODE && !shiftKey) return '/';
  const isOtherScript = /^[^\p{ASCII}\p{Script=Latin}]$/u.test(key);
  const latin = isOtherScript ? (/^Key(\w)$/.exec(code)?.[1] ?? PUNCTUATION[code] ?? key) : key;
  if (!/^[a-z]$/i.test(latin)) return latin;
  return shiftKey ? latin.toUpperCase() : latin.toLowerCase();
}

function isTyping({ ctrlKey, metaKey, target }: KeyboardEvent): boolean {
  const isInField =
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('input, textarea'));
  return isInField && !ctrlKey && !metaKey;
}

function translate(event: KeyboardEvent): void {
  // A browser's autofill sends a `keydown` that has no key.
  if (!event.key) return;
  if (isTypedWithAltGr(event)) {
    event.stopImmediatePropagation();
    return;
  }
  const key = latinKey(event);
  if (key === event.key || isTyping(event)) return;

  event.stopImmediatePropagation();
  const { code, ctrlKey, metaKey, shiftKey, altKey, repeat } = event;
  // CodeMirror goes by this older number when Shift is down.
  const keyCode = /[a-z]/i.test(key) ? key.toUpperCase().charCodeAt(0) : event.keyCode;
  const modifiers = { ctrlKey, metaKey, shiftKey, altKey };
  const meant = { key, code, keyCode, repeat, ...modifiers, bubbles: true, cancelable: true };
  if (!event.target?.dispatchEvent(new KeyboardEvent('keydown', meant))) event.preventDefault();
}

/** Call before any other listener for keys is added to the window. */
export function translateKeys(): void {
  addEventListener('keydown', translate, { capture: true });
}
