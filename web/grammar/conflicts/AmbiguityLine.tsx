import { CircleCheck, CircleHelp, GitFork, Scale } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { isCurrent } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { Message } from '../../controls/Message.tsx';
import { showPanel } from '../../state/panels.ts';
import { useAmbiguity } from '../common/use-grammar.ts';

export const AMBIGUITY_ICONS = {
  ambiguous: GitFork,
  unambiguous: CircleCheck,
  settled: Scale,
  'none-found': CircleHelp,
};

/** Says in a sentence what is known about ambiguity. `children` are further buttons. */
export function AmbiguityLine({ children }: { children?: ComponentChildren }): VNode {
  const found = useAmbiguity();
  const ambiguity = found?.value;
  const Icon = AMBIGUITY_ICONS[ambiguity?.verdict ?? 'none-found'];
  return (
    <div
      class="grammar-line"
      data-verdict={ambiguity?.verdict}
      aria-busy={!found || !isCurrent(found.grammar)}
    >
      <Icon aria-hidden="true" />
      <p role="status">
        <Message text={ambiguity?.summary ?? 'Looking for a sentence with two trees…'} />
      </p>
      {ambiguity?.verdict === 'ambiguous' && (
        <Button onClick={() => showPanel('Ambiguity')}>Show both trees</Button>
      )}
      {children}
    </div>
  );
}
