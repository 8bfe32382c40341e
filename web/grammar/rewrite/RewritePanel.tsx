import './rewrite.css';
import { WandSparkles } from 'lucide-preact';
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { RewriteOffer } from '../../../wasm_runtime/workbench/grammar.ts';
import { Button } from '../../controls/Button.tsx';
import { Message } from '../../controls/Message.tsx';
import { source } from '../../state/document.ts';
import { useAbout } from '../common/use-grammar.ts';
import { WithGrammar } from '../common/WithGrammar.tsx';
import { RewriteReport } from './RewriteReport.tsx';
import { lastRewrite, rewrite, runningRewrite } from './rewriting.ts';

function levelsText({ levels = [] }: RewriteOffer): string {
  const lines = levels.map(({ associativity, operators }) => [associativity, ...operators]);
  return lines.map((words) => words.join(' ')).join('\n');
}

function Offer({ offer }: { offer: RewriteOffer }): VNode {
  const { title, applies, detail } = offer;
  const id = useId();
  const suggested = levelsText(offer);
  // The user's levels hold for as long as the suggestion that they were made from.
  const [edited, setEdited] = useState<{ from: string; text: string }>();
  const levels = edited?.from === suggested ? edited.text : undefined;
  const isRunning = runningRewrite.value === offer.rewrite;
  return (
    <li class="grammar-card grammar-offer">
      <Button
        variant={offer.rewrite === 'll1' && applies ? 'primary' : 'plain'}
        icon={isRunning ? undefined : WandSparkles}
        disabled={!applies}
        aria-describedby={id}
        onClick={() => rewrite(offer.rewrite, title, levels)}
      >
        {isRunning && <span class="spinner" />}
        {title}
      </Button>
      <p id={id} class={applies ? undefined : 'muted'}>
        <Message text={detail} />
      </p>
      {applies && suggested && (
        <label>
          <span class="muted">
            Levels, loosest first. Each line is <Message text="`left`, `right` or `nonassoc`" />,
            and then its operators.
          </span>
          <textarea
            class="field code"
            rows={Math.min(8, (levels ?? suggested).split('\n').length)}
            spellcheck={false}
            autocapitalize="off"
            value={levels ?? suggested}
            onInput={({ currentTarget }) =>
              setEdited({ from: suggested, text: currentTarget.value })
            }
          />
        </label>
      )}
    </li>
  );
}

function Rewrites(): VNode {
  const offers = useAbout('grammarRewrites')?.value ?? [];
  // The one that chains the others goes first.
  const ordered = offers.toSorted(
    (a, b) => Number(b.rewrite === 'll1') - Number(a.rewrite === 'll1'),
  );
  const report = lastRewrite.value;
  const isUndone = report?.changed && source.value === report.before;
  return (
    <div class="grammar-page">
      {report && !isUndone && <RewriteReport report={report} />}
      <ul class="grammar-cards" aria-label="Rewrites">
        {ordered.map((offer) => (
          <Offer key={offer.rewrite} offer={offer} />
        ))}
      </ul>
      <p class="muted">
        A rewrite replaces the text in the editor, and can be undone like any edit.
      </p>
    </div>
  );
}

export function RewritePanel(): VNode {
  return <WithGrammar what="the ways to rewrite it">{() => <Rewrites />}</WithGrammar>;
}
