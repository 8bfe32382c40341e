/** "1,204". Intl would do it, but takes longer to start than the first panel takes to draw. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 token", "1,204 tokens". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/**
 * Program text as a label: one line of at most `limit` characters. Control characters become their
 * pictures, and what XML cannot hold becomes U+FFFD, so that a label is safe in an exported file.
 */
export function label(text: string, limit: number): string {
  const characters = Array.from(text.slice(0, 2 * limit + 2));
  const shown = characters.length > limit ? [...characters.slice(0, limit - 1), '…'] : characters;
  return shown.map(visibleForm).join('');
}

function visibleForm(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (character === '\n') return '↵';
  if (character === '\t') return ' ';
  if (code < 0x20) return String.fromCodePoint(0x2400 + code);
  return /[\p{Surrogate}\uFFFE\uFFFF]/u.test(character) ? '\uFFFD' : character;
}
