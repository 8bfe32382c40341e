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
import { exercise } from '../state/document.ts';
import { guide, showGuide } from '../state/panels.ts';

const BLANK: Exercise = { task: '', cases: [{ name: 'Case 1', input: '', expected: '' }] };

/** Every change goes straight into the document, so closing the dialog loses nothing. */
function change(part: Partial<Exercise>): void {
  // The solution in the editor will be replaced by the starting code, so it keeps its own draft.
  if (!exercise.value) branchDraft('exercise');
  exercise.value = { ...(exercise.value ?? BLANK), ...part };
}

function changeCase(index: number, part: Partial<ExerciseCase>): void {
  const { cases } = exercise.value ?? BLANK;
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
      const current = (exercise.value ?? BLANK).cases[index];
      if (result.problem) problems.push(`${cases[index].name}: ${result.problem}`);
      else if (current === cases[index] && current.expected === '')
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

function showResult(): void {
  if (exercise.value) showGuide('Exercise');
}

function remove(): void {
  if (!confirm('Remove the task and all of its cases?')) return;
  startingText.value = undefined;
  exercise.value = undefined;
  guide.value = undefined;
  closeDialog();
}

export function ExerciseForm(): JSX.Element {
  const { task, cases } = exercise.value ?? BLANK;
  useEffect(() => showResult, []);
  const added = { name: `Case ${cases.length + 1}`, input: '', expected: '' };
  return (
    <>
      <p class="muted">
        The task and its cases travel in the share link, with whatever is in the editor as the
        starting code. Students can read every case.
      </p>
      <TextBox label="Task" value={task} onChange={(text) => change({ task: text })} />
      {cases.map((_, index) => (
        <CaseFields key={index} cases={cases} index={index} />
      ))}
      <div class="row">
        <Button icon={Plus} onClick={() => change({ cases: [...cases, added] })}>
          Add a case
        </Button>
        <FillButton cases={cases} />
      </div>
      <div class="row divided">
        {exercise.value && (
          <Button variant="quiet" onClick={remove}>
            Remove the exercise
          </Button>
        )}
        <span class="spacer" />
        <Button variant="primary" onClick={closeDialog}>
          Done
        </Button>
      </div>
    </>
  );
}
