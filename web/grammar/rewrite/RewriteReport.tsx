import { Undo2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button.tsx';
import { Message } from '../../controls/Message.tsx';
import { source } from '../../state/document.ts';
import { ComparisonLine } from './ComparisonLine.tsx';
import { type Report, undoRewrite } from './rewriting.ts';

function Sentences({ label, texts }: { label: string; texts: string[] }): VNode {
  return (
    <ul aria-label={label}>
      {texts.map((text, index) => (
        <li key={index}>
          <Message text={text} />
        </li>
      ))}
    </ul>
  );
}

/** What the last rewrite did, what it could not do, and whether the language is as it was. */
export function RewriteReport({ report }: { report: Report }): VNode {
  const { title, changed, steps, remaining, before, text } = report;
  const isAsRewritten = source.value === text;
  const card = useRef<HTMLDivElement>(null);
  // The button that was pressed may have gone, and the report may be out of sight.
  useLayoutEffect(() => {
    if (isAsRewritten) card.current?.focus();
  }, [report]);

  return (
    // biome-ignore lint/a11y/useSemanticElements: it is no part of a form
    <div
      ref={card}
      class="grammar-card grammar-report"
      role="group"
      aria-label="Last rewrite"
      tabIndex={-1}
    >
      <div class="row">
        <h3 class="spacer">
          {title}
          <span class="muted">
            {!changed ? ': nothing changed' : remaining.length > 0 ? ': done in part' : ': done'}
          </span>
        </h3>
        {changed && isAsRewritten && (
          <Button icon={Undo2} onClick={undoRewrite}>
            Undo
          </Button>
        )}
      </div>
      {remaining.length > 0 && (
        <div class="caution">
          <strong>What is left</strong>
          <Sentences label="What is left" texts={remaining} />
        </div>
      )}
      {changed && <ComparisonLine other={before} otherName="Before and after" />}
      {steps.length > 0 && <Sentences label="Steps" texts={steps} />}
    </div>
  );
}
