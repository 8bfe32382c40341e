import { CircleAlert, CircleHelp, Equal, EqualNot, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { isCurrent } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { Message } from '../../controls/Message.tsx';
import { showSentence } from '../common/positions.ts';
import { useAbout, useTypingPaused } from '../common/use-grammar.ts';

const ICONS = { different: EqualNot, agree: Equal, unreadable: CircleAlert };

interface ComparisonLineProps {
  other: string;
  /** Goes before the verdict, where it is not plain what the other grammar is. */
  otherName?: string;
}

/** Whether the editor's grammar derives the same sentences as another. */
export function ComparisonLine({ other, otherName }: ComparisonLineProps): VNode {
  const found = useAbout('grammarCompare', useTypingPaused(other) ? { other } : null);
  const comparison = found?.value;
  const Icon = comparison ? ICONS[comparison.verdict] : CircleHelp;
  const isFresh = found && isCurrent(found.grammar) && found.request.other === other;
  return (
    <div class="grammar-line" data-verdict={comparison?.verdict} aria-busy={!isFresh}>
      <Icon aria-hidden="true" />
      <p role="status">
        {otherName && <span class="muted">{otherName}: </span>}
        <Message text={comparison?.summary ?? 'Comparing the languages…'} />
      </p>
      {comparison?.verdict === 'different' && !found?.grammar.scansText && (
        <Button icon={Play} onClick={() => showSentence(comparison.sentence.join(' '))}>
          Parse this sentence
        </Button>
      )}
    </div>
  );
}
