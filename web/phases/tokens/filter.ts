import type { Language, Tokens } from '../../../wasm_runtime/compiler/results.ts';

/** The indices of the tokens whose kind or text contains `filter`, or whose class it names. */
export function filterTokens(
  tokens: Tokens,
  source: string,
  kinds: Language['tokenKinds'],
  filter: string,
): Int32Array {
  const wanted = filter.trim().toLowerCase();
  const kindFits = kinds.map(
    (kind) => kind.name.toLowerCase().includes(wanted) || kind.class === wanted,
  );
  const found = new Int32Array(tokens.kind.length);
  let count = 0;
  for (let token = 0; token < found.length; token++) {
    const fits =
      kindFits[tokens.kind[token]] ||
      source.slice(tokens.start[token], tokens.end[token]).toLowerCase().includes(wanted);
    if (fits) found[count++] = token;
  }
  return found.subarray(0, count);
}
