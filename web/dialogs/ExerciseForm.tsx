import './dialogs.css';
import { Play, Plus, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Exercise, ExerciseCase } from '../../wasm_runtime/share/content.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { Message } from '../controls/Message.tsx';
import { branchDraft, startingText } from '../documents/session.ts';
import { runCases } from '../exercise/check.ts';
import { closeDialog } from '../state/dialogs.ts';
import { documentKind, exercise, source } from '../state/document.ts';
import { guide, showGuide } from '../state/panels.ts';
import { GrammarGoalFields } from './GrammarGoalFields.tsx';

const BLANK: Exercise = { task: '', cases: [{ name: 'Case 1', input: '', expected: '' }] };

const GRAMMAR_TASK = 'Write a grammar for this language that meets the requirements below.';

/** The exercise, or what a new one starts as. */
function current(): Exercise {
  if (exercise.value || documentKind.value !== 'grammar') return exercise.value ?? BLANK;
  return { task: GRAMMAR_TASK, cases: [], goal: { language: source.value, method: 'll1' } };
}

/** Every change goes straight into the document, so closing the dialog loses nothing. */
function change(part: Partial<Exercise>): void {
  // The solution in the editor will be replaced by the starting code, so it keeps its own draft.
  if (!exercise.value) branchDraft('exercise');
  exercise.value = { ...current(), ...part };
}

function changeCase(index: number, part: Partial<ExerciseCase>): void {
  const { cases } = current();
  change({ cases: cases.with(index, { ...cases[index], ...part }) });
}

interface TextBoxProps {
  label: string;
  value: string;
  class?: string;
  onChange: (value: string) => void;
}

function TextBox({ label, value, class: extraClass = '', onChange }: TextBoxProps): JSX.Element {
  return (
    <label class="labelled">
      {label}
      <textarea
        class={`field ${extraClass}`}
        rows={3}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

function CaseFields({ cases, index }: { cases: ExerciseCase[]; index: number }): JSX.Element {
  const { name, input, expected } = cases[index];
  return (
    <fieldset class="case-fields" aria-label={`Case ${index + 1}`}>
      <div class="row">
        <input
          class="field"
          aria-label="Name"
          value={name}
          onInput={({ currentTarget }) => changeCase(index, { name: currentTarget.value })}
        />
        <IconButton
          icon={Trash2}
          label="Remove this case"
          onClick={() => change({ cases: cases.toSpliced(index, 1) })}
        />
      </div>
      <TextBox
        label="Given input"
        class="code"
        value={input}
        onChange={(text) => changeCase(index, { input: text })}
      />
      <TextBox
        label="Expected output"
        class="code"
        value={expected}
        onChange={(text) => changeCase(index, { expected: text })}
      />
    </fieldset>
  );
}

function FillButton({ cases }: { cases: ExerciseCase[] }): JSX.Element {
  const [status, setStatus] = useState('');
  const closing = useMemo(() => new AbortController(), []);
  useEffect(() => () => closing.abort(), []);

  async function fill(): Promise<void> {
    setStatus('Running…');
    const problems: string[] = [];
    const refusal = await runCases(cases, closing.signal, (index, result) => {
      const now = current().cases[index];
      if (result.problem) problems.push(`${cases[index].name}: ${result.problem}`);
      else if (now === cases[index] && now.expected === '')
        changeCase(index, { expected: result.output });
    });
    setStatus(refusal ?? (problems.join(' ') || 'Filled the empty outputs.'));
  }

  return (
    <>
      <Button
        icon={Play}
        title="Runs the open program on each input, for outputs that are empty"
        onClick={fill}
      >
        Fill outputs from this program
      </Button>
      <span class="muted" role="status">
        <Message text={status} />
      </span>
    </>
  );
}

function Cases({ cases }: { cases: ExerciseCase[] }): JSX.Element {
  const added = { name: `Case ${cases.length + 1}`, input: '', expected: '' };
  return (
    <>
      {cases.map((_, index) => (
        <CaseFields key={index} cases={cases} index={index} />
      ))}
      <div class="row">
        <Button icon={Plus} onClick={() => change({ cases: [...cases, added] })}>
          Add a case
        </Button>
        <FillButton cases={cases} />
      </div>
    </>
  );
}

function showResult(): void {
  if (exercise.value) showGuide('Exercise');
}

function remove(): void {
  if (!confirm('Remove the task and all that it checks?')) return;
  startingText.value = undefined;
  exercise.value = undefined;
  guide.value = undefined;
  closeDialog();
}

/** A grammar's exercise is whole as it starts, so it can be taken without a change. */
function finish(): void {
  if (!exercise.value && current().goal) change({});
  closeDialog();
}

export function ExerciseForm(): JSX.Element {
  const { task, cases, goal } = current();
  useEffect(() => showResult, []);
  return (
    <>
      <p class="muted">
        {goal
          ? 'The task and the language travel in the share link, with whatever is in the editor as the starting text. Students can read the grammar below, so do not make it the answer.'
          : 'The task and its cases travel in the share link, with whatever is in the editor as the starting code. Students can read every case.'}
      </p>
      <TextBox label="Task" value={task} onChange={(text) => change({ task: text })} />
      {goal ? (
        <GrammarGoalFields goal={goal} onChange={(changed) => change({ goal: changed })} />
      ) : (
        <Cases cases={cases} />
      )}
      <div class="row divided">
        {exercise.value && (
          <Button variant="quiet" onClick={remove}>
            Remove the exercise
          </Button>
        )}
        <span class="spacer" />
        <Button variant="primary" onClick={finish}>
          Done
        </Button>
      </div>
    </>
  );
}
