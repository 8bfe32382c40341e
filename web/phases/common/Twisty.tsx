import { ChevronDown, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { Icon } from '../../controls/Icon.tsx';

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
  return (
    <span class="twisty" style={{ '--depth': Math.min(depth, deepestIndent) }} aria-hidden="true">
      {expanded !== undefined && (
        // biome-ignore lint/a11y: the row takes the keys
        <span
          class="twisty-arrow"
          onClick={onToggle}
          onDblClick={(event) => event.stopPropagation()}
        >
          <Icon of={expanded ? ChevronDown : ChevronRight} />
        </span>
      )}
    </span>
  );
}
