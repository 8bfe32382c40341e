import { signal } from '@preact/signals';
import {
  Check,
  ChevronDown,
  ChevronUp,
  CircleX,
  TriangleAlert,
  WandSparkles,
  X,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Diagnostic, Explanation, Location } from '../../wasm_runtime/compiler/results.ts';
import { fact } from '../compiler/client.ts';
import type { Answer } from '../compiler/query.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import { Message } from '../controls/Message.tsx';
import { applyFix } from '../editor/diagnostics.ts';
import { SourceLink } from '../editor/SourceLink.tsx';
import { documentKind, language, languages } from '../state/document.ts';

function Place({ location }: { location: Location }): JSX.Element {
  return (
    <SourceLink origin="Errors" span={location}>
      line {location.line}:{location.column}
    </SourceLink>
  );
}

function Examples({ examples }: Pick<Explanation, 'examples'>): JSX.Element | null {
  const example = examples.find((each) => each.language === language.value) ?? examples[0];
  if (!example) return null;
  const other = languages.value.find(({ id }) => id === example.language && id !== language.value);
  const suffix = other ? `, in ${other.name}` : '';
  return (
    <div class="examples">
      <figure class="wrong">
        <figcaption>
          <X aria-hidden="true" /> Wrong{suffix}
        </figcaption>
        <pre>{example.wrong}</pre>
      </figure>
      <figure class="right">
        <figcaption>
          <Check aria-hidden="true" /> Right{suffix}
        </figcaption>
        <pre>{example.right}</pre>
      </figure>
    </div>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.closest('li')?.scrollIntoView({ block: 'nearest' });
}

/** The pane grows while there are any. */
export const openExplanations = signal(0);

function ExplanationView({ code }: { code: string }): JSX.Element | null {
  const [explanation, setExplanation] = useState<Explanation | 'failed'>();
  useLayoutEffect(() => {
    fact('explanations').then(
      (all) => setExplanation(all.find((each) => each.code === code) ?? 'failed'),
      () => setExplanation('failed'),
    );
  }, [code]);

  useLayoutEffect(() => {
    openExplanations.value++;
    return () => {
      openExplanations.value--;
    };
  }, []);

  if (explanation === undefined) return null;
  if (explanation === 'failed')
    return <p class="explanation">The explanation could not be loaded.</p>;
  return (
    <div class="explanation" ref={bringIntoView}>
      <h3>
        <Message text={explanation.title} />
      </h3>
      <p>
        <Message text={explanation.text} />
      </p>
      <Examples examples={explanation.examples} />
    </div>
  );
}

interface DiagnosticItemProps {
  diagnostic: Diagnostic;
  answer: Answer<'verdict'>;
}

export function DiagnosticItem({ diagnostic, answer }: DiagnosticItemProps): JSX.Element {
  const { severity, code, message, location, notes, fix } = diagnostic;
  const [isExplained, setExplained] = useState(false);
  return (
    <li class={`diagnostic ${severity}`}>
      <Icon of={severity === 'error' ? CircleX : TriangleAlert} label={severity} />
      <div>
        <p>
          <Message text={message} /> <Place location={location} />{' '}
          <code class="diagnostic-code">{code}</code>
        </p>
        {notes.map((note, index) => (
          <p key={index} class="muted">
            <Message text={note.message} /> {note.location && <Place location={note.location} />}
          </p>
        ))}
        {fix && (
          <Button class="fix" icon={WandSparkles} onClick={() => applyFix(fix.edits, answer)}>
            <span>
              <span class="visually-hidden">Fix: </span>
              <Message text={fix.title} />
            </span>
          </Button>
        )}
      </div>
      {documentKind.value === 'program' && (
        <Button
          variant="quiet"
          aria-expanded={isExplained}
          onClick={() => setExplained(!isExplained)}
        >
          Explain
          <Icon of={isExplained ? ChevronUp : ChevronDown} />
        </Button>
      )}
      {isExplained && <ExplanationView code={code} />}
    </li>
  );
}
