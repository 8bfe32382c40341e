import { signal } from '@preact/signals';
import { CircleCheck, CircleDashed, CircleX, ListChecks, Pencil } from 'lucide-preact';
import type { JSX } from 'preact';
import type { GrammarGoal } from '../../wasm_runtime/share/content.ts';
import { Button } from '../controls/Button.tsx';
import { Message } from '../controls/Message.tsx';
import { showDialog } from '../state/dialogs.ts';
import { documentKind, revision } from '../state/document.ts';
import { embedded } from '../state/settings.ts';
import { checkGrammar, type Requirement, requirementsOf } from './check-grammar.ts';
import { ResetButton } from './ResetButton.tsx';

interface Check {
  goal: GrammarGoal;
  revision: number;
  /** Missing while the check runs. A string says why there are no results. */
  outcome?: Requirement[] | string;
}

/** Outside the component, so that results outlive a look at another view. */
const latest = signal<Check | undefined>(undefined);

async function check(goal: GrammarGoal): Promise<void> {
  const started = { goal, revision: revision.value };
  latest.value = started;
  const isGrammar = documentKind.value === 'grammar';
  const outcome = isGrammar ? await checkGrammar(goal) : 'This exercise asks for a grammar.';
  if (latest.value === started) latest.value = { ...started, outcome };
}

function Summary({ check: { outcome, revision: checked } }: { check: Check }): JSX.Element {
  if (!outcome) return <>Checking…</>;
  if (typeof outcome === 'string') return <span class="failed">{outcome}</span>;
  const passed = outcome.filter(({ result }) => result?.passed).length;
  return (
    <>
      <strong class={passed === outcome.length ? 'passed' : 'failed'}>
        {passed} of {outcome.length} passed
      </strong>
      {checked !== revision.value && ' before your last edit'}
    </>
  );
}

function RequirementItem({ name, result }: Requirement): JSX.Element {
  const status = result && (result.passed ? 'passed' : 'failed');
  const Icon = status ? { passed: CircleCheck, failed: CircleX }[status] : CircleDashed;
  return (
    <li>
      <p class="requirement">
        <Icon class={status ?? 'muted'} aria-hidden="true" />
        <span class="spacer">{name}</span>
        <small class={status}>{status}</small>
      </p>
      {result && (
        <div class="stack">
          <p>
            <Message text={result.detail} />
          </p>
        </div>
      )}
    </li>
  );
}

/** The checks of an exercise that asks for a grammar. */
export function GrammarChecks({ goal }: { goal: GrammarGoal }): JSX.Element {
  const done = latest.value?.goal === goal ? latest.value : undefined;
  const requirements = Array.isArray(done?.outcome) ? done.outcome : requirementsOf(goal);
  return (
    <>
      <div class="row">
        <Button variant="primary" icon={ListChecks} onClick={() => check(goal)}>
          Check
        </Button>
        <span class="spacer muted" role="status">
          {done && <Summary check={done} />}
        </span>
        <ResetButton />
        {!embedded && (
          <Button variant="quiet" icon={Pencil} onClick={() => showDialog('exercise')}>
            Edit
          </Button>
        )}
      </div>
      <ul>
        {requirements.map((requirement) => (
          <RequirementItem key={requirement.name} {...requirement} />
        ))}
      </ul>
    </>
  );
}
