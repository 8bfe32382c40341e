import '../../phases/parser/parser.css';
import './grammar.css';
import { CircleAlert, ClipboardPaste } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useQuery } from '../../compiler/query.ts';
import { Button } from '../../controls/Button.tsx';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { showPanel } from '../../state/panels.ts';
import { narrow } from '../../state/settings.ts';
import { type Rules, rulesOf } from './use-grammar.ts';

interface WithGrammarProps {
  /** Ends the sentence "Mend them, and … will appear here." */
  what: string;
  children(grammar: Rules): VNode;
}

/** Shows its children once the editor holds a grammar without errors. */
export function WithGrammar({ what, children }: WithGrammarProps): VNode {
  const answer = useQuery('grammarRules');
  const grammar = useMemo(() => answer && rulesOf(answer), [answer]);
  if (!answer) return <Loading />;
  if (grammar) return children(grammar);
  if (answer.source.trim() === '') {
    return (
      <EmptyState icon={ClipboardPaste} title="Type or paste a grammar">
        Write <code class="inline-code">{'E -> E + T | T'}</code>, or paste rules as they are from a
        handout, a book or a yacc file.
      </EmptyState>
    );
  }
  return (
    <EmptyState icon={CircleAlert} title="The grammar has errors">
      <p>Mend them, and {what} will appear here.</p>
      {narrow.value && <Button onClick={() => showPanel('Errors')}>Show the errors</Button>}
    </EmptyState>
  );
}
