import './exercise.css';
import { effect, signal } from '@preact/signals';
import { CircleCheck, CircleDashed, CircleX, ListChecks, Pencil, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Exercise, ExerciseCase } from '../../wasm_runtime/share/content.ts';
import { Button } from '../controls/Button.tsx';
import { Message } from '../controls/Message.tsx';
import { showDialog } from '../state/dialogs.ts';
import { exercise, revision } from '../state/document.ts';
import { embedded } from '../state/settings.ts';
import { type CaseResult, runCases, TIME_LIMIT_SECONDS } from './check.ts';
import { differenceOf } from './difference.ts';
import { GrammarChecks } from './GrammarChecks.tsx';
import { OutputDiff } from './OutputDiff.tsx';
import { ResetButton } from './ResetButton.tsx';

interface Check {
  exercise: Exercise;
  revision: number;
  results: CaseResult[];
  refusal?: string;
  /** Present while the cases run. */
  running?: AbortController;
}

/** Outside the component, so that results outlive a look at another view. */
const latest = signal<Check | undefined>(undefined);

effect(() => {
  if (!latest.value || latest.value.exercise === exercise.value) return;
  latest.value.running?.abort();
  latest.value = undefined;
});

async function check(checked: Exercise): Promise<void> {
  const running = new AbortController();
  latest.value = { exercise: checked, revision: revision.value, results: [], running };
  const update = (part: Partial<Check>): void => {
    if (latest.value?.running === running) latest.value = { ...latest.value, ...part };
  };
  running.signal.onabort = () => update({ running: undefined });
  const results: CaseResult[] = [];
  const refusal = await runCases(checked.cases, running.signal, (_index, result) => {
    results.push(result);
    update({ results: [...results] });
  });
  update({ refusal, running: undefined });
}

function Summary({ check }: { check: Check }): JSX.Element {
  const total = check.exercise.cases.length;
  const passed = check.results.filter((result) => result.passed).length;
  if (check.running)
    return (
      <>
        Checking {Math.min(total, check.results.length + 1)} of {total}…
      </>
    );
  if (check.refusal) return <span class="failed">{check.refusal}</span>;
  return (
    <>
      <strong class={passed === total ? 'passed' : 'failed'}>
        {passed} of {total} passed
      </strong>
      {check.revision !== revision.value && ' before your last edit'}
    </>
  );
}

function Text({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <figure>
      <figcaption>{label}</figcaption>
      <pre>{text || <span class="muted">(nothing)</span>}</pre>
    </figure>
  );
}

function CaseItem({
  testCase,
  result,
}: {
  testCase: ExerciseCase;
  result?: CaseResult;
}): JSX.Element {
  const { name, input, expected } = testCase;
  const status = result && (result.passed ? 'passed' : 'failed');
  const [isOpen, setOpen] = useState(status === 'failed');
  const Icon = status ? { passed: CircleCheck, failed: CircleX }[status] : CircleDashed;
  const difference = useMemo(() => result && differenceOf(expected, result.output), [result]);
  return (
    <li>
      <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          <Icon class={status ?? 'muted'} aria-hidden="true" />
          <span class="spacer">{name || 'Unnamed case'}</span>
          <small class={status}>{status}</small>
        </summary>
        {isOpen && (
          <div class="stack">
            {result?.problem && (
              <p class="failed">
                <Message text={result.problem} />
              </p>
            )}
            <Text label="Given input" text={input} />
            {difference ? (
              <OutputDiff {...difference} />
            ) : (
              <Text label="Expected output" text={expected} />
            )}
          </div>
        )}
      </details>
    </li>
  );
}

function CaseChecks({ shown }: { shown: Exercise }): JSX.Element {
  const running = latest.value?.running;
  return (
    <>
      <div class="row">
        <Button
          variant={running ? 'plain' : 'primary'}
          icon={running ? Square : ListChecks}
          title={`Each case has ${TIME_LIMIT_SECONDS} seconds`}
          disabled={shown.cases.length === 0}
          onClick={() => (running ? running.abort() : check(shown))}
        >
          {running ? 'Cancel' : 'Check'}
        </Button>
        <span class="spacer" />
        <ResetButton />
        {!embedded && (
          <Button variant="quiet" icon={Pencil} onClick={() => showDialog('exercise')}>
            Edit
          </Button>
        )}
      </div>
      <p class="muted" role="status">
        {latest.value && <Summary check={latest.value} />}
      </p>
      <ul>
        {shown.cases.map((testCase, index) => {
          const result = latest.value?.results[index];
          return (
            <CaseItem key={`${index} ${result?.passed}`} testCase={testCase} result={result} />
          );
        })}
      </ul>
    </>
  );
}

export function ExerciseView(): JSX.Element | null {
  const shown = exercise.value;
  if (!shown) return null;
  return (
    <div class="exercise">
      <p class="task">
        <Message text={shown.task} />
      </p>
      {shown.goal ? <GrammarChecks goal={shown.goal} /> : <CaseChecks shown={shown} />}
    </div>
  );
}
