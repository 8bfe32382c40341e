/** What the console shows, in blocks small enough for the browser to lay out only those in view. */

export interface Piece {
  text: string;
  /** `typed` is the user's answer to a prompt; `latest` is what the debugger's last move printed. */
  kind: 'printed' | 'typed' | 'latest';
}

export interface Block {
  pieces: Piece[];
  lines: number;
  length: number;
}

const BLOCK_LINES = 1000;
const BLOCK_LENGTH = 8000;

function isFull(block: Block): boolean {
  const endsLine = block.pieces.at(-1)?.text.endsWith('\n') ?? false;
  const hasEnough = block.lines >= BLOCK_LINES || block.length >= BLOCK_LENGTH / 2;
  return (hasEnough && endsLine) || block.length >= BLOCK_LENGTH;
}

/** How much of `text`, from `start`, fits in the block. Cuts after a line where it can. */
function measure(block: Block, text: string, start: number): { end: number; lines: number } {
  let limit = Math.min(text.length, start + BLOCK_LENGTH - block.length);
  if ((text.codePointAt(limit - 1) ?? 0) > 0xffff) limit++;
  let end = start;
  let lines = 0;
  do {
    const lineEnd = text.indexOf('\n', end);
    if (lineEnd < 0 || lineEnd >= limit) return { end: limit, lines };
    end = lineEnd + 1;
    lines++;
  } while (block.lines + lines < BLOCK_LINES && block.length + end - start < BLOCK_LENGTH / 2);
  return { end, lines };
}

/** Blocks that did not change keep their identity. */
export function append(blocks: readonly Block[], text: string, kind: Piece['kind']): Block[] {
  const result = [...blocks];
  for (let start = 0; start < text.length; ) {
    const last = result.at(-1);
    const block = last && !isFull(last) ? last : { pieces: [], lines: 0, length: 0 };
    if (block === last) result.pop();
    const { end, lines } = measure(block, text, start);
    const pieces = [...block.pieces];
    const before = pieces.at(-1)?.kind === kind ? pieces.pop()?.text : '';
    pieces.push({ text: before + text.slice(start, end), kind });
    result.push({ pieces, lines: block.lines + lines, length: block.length + end - start });
    start = end;
  }
  return result;
}
