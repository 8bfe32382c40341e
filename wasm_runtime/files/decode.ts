/** Turns a file, however an editor saved it, into the text that its author saw. */

/** Its message completes a sentence that starts with the file's name. */
export class NotTextError extends Error {
  override name = 'NotTextError';
}

/**
 * Reads UTF-8 with or without a byte-order mark, UTF-16 with one, and otherwise Windows-1252.
 * The result has no byte-order mark, and LF ends its lines. Throws NotTextError for anything else.
 */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes).replace(/\r\n?/g, '\n');
  if (!isBinary(text)) return text;
  if (looksLikeUtf16(bytes)) {
    throw new NotTextError('looks like UTF-16 with no byte-order mark; save it as UTF-8');
  }
  const nul = text.indexOf('\0');
  const evidence =
    nul < 0
      ? 'it has many control characters'
      : `line ${text.slice(0, nul).split('\n').length} has a NUL byte`;
  throw new NotTextError(`is a binary file, not text: ${evidence}`);
}

/** The most bytes that a file can have when its text is within `sourceBytes` of UTF-8. */
export function largestFileFor(sourceBytes: number): number {
  const utf16ByteOrderMark = 2;
  const utf16CrLf = 4;
  return utf16ByteOrderMark + sourceBytes * utf16CrLf;
}

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some releases of Node take a short cut that reads this as Latin-1.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  return undefined;
}

/** A stray control character is the lexer's to report; a NUL, or many of them, is not text. */
function isBinary(text: string): boolean {
  if (text.includes('\0')) return true;
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls > Math.max(4, sample.length / 16);
}

/** In UTF-16, every second byte of ASCII text is zero. */
function looksLikeUtf16(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, 16);
  const zeroAt = sample[0] === 0 ? 0 : 1;
  return (
    sample.length > 2 && sample.every((byte, index) => (byte === 0) === (index % 2 === zeroAt))
  );
}
