import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';

interface TwistyProps {
  depth: number;
  /** Nothing for a leaf. */
  expanded: boolean | undefined;
  onToggle(): void;
}

/** Deeper rows are indented no further, so that they stay within reach. */
const deepestIndent = 40;

/** The indentation of a row in a tree, and its arrow. The row itself takes the keys. */
export function Twisty({ depth, expanded, onToggle }: TwistyProps): VNode {
  const Arrow = expanded ? ChevronDown : ChevronRight;
  return (
    <span class="twisty" style={{ '--depth': Math.min(depth, deepestIndent) }} aria-hidden="true">
      {expanded !== undefined && (
        <Arrow onClick={onToggle} onDblClick={(event) => event.stopPropagation()} />
      )}
    </span>
  );
}
