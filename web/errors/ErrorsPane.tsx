import './errors.css';
import { CircleCheck, Languages } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../wasm_runtime/compiler/results.ts';
import { compilerFailure } from '../compiler/client.ts';
import type { Answer } from '../compiler/query.ts';
import { errorCount, verdict } from '../compiler/verdict.ts';
import { Button } from '../controls/Button.tsx';
import { EmptyState, Loading } from '../controls/EmptyState.tsx';
import { Message } from '../controls/Message.tsx';
import { FoldButton, Pane } from '../controls/Pane.tsx';
import { Switch } from '../controls/Switch.tsx';
import { documentKind, documentNoun, language, languages, strict } from '../state/document.ts';
import { panelSet } from '../state/panel-sets.ts';
import { errorsFolded, showPanel } from '../state/panels.ts';
import { DiagnosticItem } from './DiagnosticItem.tsx';

/** The list is redrawn at each keystroke, and few people read further than this. */
const FIRST_FEW = 20;

/** Warnings must never push the reason for a failure out of sight. */
function errorsFirst(diagnostics: Diagnostic[]): Diagnostic[] {
  const rank = ({ severity }: Diagnostic): number => (severity === 'error' ? 0 : 1);
  return diagnostics.toSorted((a, b) => rank(a) - rank(b));
}

function Count({ count, severity }: { count: number; severity: string }): JSX.Element | null {
  if (count === 0) return null;
  return <span class={`badge ${severity}`}>{`${count} ${severity}${count === 1 ? '' : 's'}`}</span>;
}

function LanguageOffer({ id }: { id: string }): JSX.Element {
  const name = languages.value.find((each) => each.id === id)?.name;
  return (
    <div class="notice status">
      <Languages aria-hidden="true" />
      <p>This looks like {name}.</p>
      <Button
        onClick={() => {
          language.value = id;
        }}
      >
        Switch to {name}
      </Button>
    </div>
  );
}

function Diagnostics({ answer }: { answer: Answer<'verdict'> }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const { diagnostics, likelyLanguage } = answer.value;
  if (diagnostics.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title="No errors">
        The {documentNoun} is checked as you type.
      </EmptyState>
    );
  }
  const ordered = errorsFirst(diagnostics);
  const shown = showsAll ? ordered : ordered.slice(0, FIRST_FEW);
  return (
    <div class="diagnostics">
      {likelyLanguage && <LanguageOffer id={likelyLanguage} />}
      <ul>
        {shown.map((diagnostic, index) => (
          <DiagnosticItem
            key={`${index} ${diagnostic.code}`}
            diagnostic={diagnostic}
            answer={answer}
          />
        ))}
      </ul>
      {shown.length < ordered.length && (
        <Button variant="quiet" onClick={() => setShowsAll(true)}>
          Show all {ordered.length}
        </Button>
      )}
    </div>
  );
}

function Unchecked(): JSX.Element {
  if (compilerFailure.value) return <EmptyState title="Not checked yet" />;
  const what = documentKind.value === 'program' ? 'compiler' : 'workbench';
  return <Loading label={`Loading the ${what}…`} />;
}

/** All that a pane of one line has room to say. */
function Summary({ answer }: { answer: Answer<'verdict'> | undefined }): JSX.Element {
  if (!answer) {
    const text = compilerFailure.value ? 'Not checked yet' : 'Loading the compiler…';
    return <span class="pane-summary">{text}</span>;
  }
  const [first] = errorsFirst(answer.value.diagnostics);
  if (!first) {
    return (
      <span class="pane-summary no-errors">
        <CircleCheck aria-hidden="true" />
        No errors
      </span>
    );
  }
  return (
    <button type="button" class="pane-summary" onClick={() => showPanel('Errors')}>
      <Message text={first.message} />
    </button>
  );
}

export function ErrorsPane(): JSX.Element {
  const answer = verdict.value;
  const folded = errorsFolded.value;
  const warningCount = (answer?.value.diagnostics.length ?? 0) - errorCount.value;
  const tools = (
    <>
      <span class="counts" role="status">
        <Count count={errorCount.value} severity="error" />
        <Count count={warningCount} severity="warning" />
      </span>
      {folded && <Summary answer={answer} />}
      <span class="spacer" />
      {panelSet.value.runs && (
        <Switch
          label="Course rules"
          title="Reject the forms that the course’s graded rules reject"
          checked={strict.value}
          onChange={(checked) => {
            strict.value = checked;
          }}
        />
      )}
      <FoldButton what="the messages" folded={errorsFolded} />
    </>
  );
  return (
    <Pane name="Errors" tools={tools} folded={folded}>
      {!folded && (answer ? <Diagnostics answer={answer} /> : <Unchecked />)}
    </Pane>
  );
}
