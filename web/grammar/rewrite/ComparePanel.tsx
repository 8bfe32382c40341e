import './rewrite.css';
import { CopyPlus } from 'lucide-preact';
import type { VNode } from 'preact';
import { Button } from '../../controls/Button.tsx';
import { keepAsDraft, openDraftId } from '../../documents/session.ts';
import { source } from '../../state/document.ts';
import { notice } from '../../state/notices.ts';
import { panelState } from '../../state/panels.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { ComparisonLine } from './ComparisonLine.tsx';

const position = panelState('Compare', { other: '' });

/** The other grammar is the user's writing, so it makes a draft as an edit does. */
function setOther(other: string): void {
  position.value = { other };
  if (openDraftId.peek() === undefined) keepAsDraft();
}

function takeFromEditor(): void {
  const replaced = position.value.other;
  setOther(source.value);
  if (replaced.trim() === '' || replaced === source.value) return;
  notice.value = {
    kind: 'status',
    text: 'The editor’s grammar has replaced the other one.',
    action: { label: 'Bring it back', run: () => setOther(replaced) },
  };
}

export function ComparePanel(): VNode {
  const { other } = position.value;
  return (
    <div class="grammar-page grammar-compare">
      <WithGrammar what="the comparison">
        {() =>
          other.trim() === '' ? (
            <p>
              Paste a second grammar, or copy the editor’s here before you change it. You get a
              shortest sentence that only one of them derives, or the length up to which they agree.
            </p>
          ) : (
            <ComparisonLine other={other} />
          )
        }
      </WithGrammar>
      <h3 class="grammar-heading">The other grammar</h3>
      <textarea
        class="field code"
        aria-label="Other grammar"
        placeholder="In any notation"
        spellcheck={false}
        autocapitalize="off"
        wrap="off"
        value={other}
        onInput={({ currentTarget }) => setOther(currentTarget.value)}
      />
      <div class="row">
        <Button icon={CopyPlus} onClick={takeFromEditor}>
          Copy from the editor
        </Button>
      </div>
    </div>
  );
}
