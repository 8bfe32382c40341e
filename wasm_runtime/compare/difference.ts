/** Compares two printouts as a course would. The page and the command line both use it. */

export interface Mismatch {
  /** From 0: the first line of each text that has no match. It may be one past the last. */
  ours: number;
  theirs: number;
}

/**
 * Undefined if they agree. The kind of line end never matters, nor white space at the very end.
 * Unless the format is `exact`, blank lines and the spacing within a line do not matter either.
 */
export function firstMismatch(ours: string, theirs: string, exact: boolean): Mismatch | undefined {
  const [a, b] = [ours, theirs].map((text) => {
    const lines = text.trimEnd().split(/\r\n|\n/);
    return [...lines.entries()]
      .map(([line, words]) => ({ line, words: exact ? words : words.replace(/\s+/g, '') }))
      .filter(({ words }) => words !== '' || (exact && lines.length > 1));
  });
  const index = a.findIndex(({ words }, at) => words !== b[at]?.words);
  if (index < 0 && a.length === b.length) return undefined;
  const lineOf = (rows: typeof a): number =>
    rows[index < 0 ? a.length : index]?.line ?? (rows.at(-1)?.line ?? -1) + 1;
  return { ours: lineOf(a), theirs: lineOf(b) };
}
