import { Check, CircleSlash, Ellipsis, X } from 'lucide-preact';
import type { VNode } from 'preact';
import {
  type Method,
  type MethodVerdict,
  methodNames,
} from '../../../wasm_runtime/workbench/grammar.ts';
import { EmptyState } from '../../controls/EmptyState.tsx';
import { Message } from '../../controls/Message.tsx';
import { countOf } from '../../phases/common/text.ts';
import { chooseMethod } from './positions.ts';
import type { Verdicts } from './use-method.ts';

const ICONS = { fits: Check, fails: X, refused: CircleSlash, waiting: Ellipsis };

export function outcomeOf(verdict: MethodVerdict | undefined): keyof typeof ICONS {
  if (!verdict) return 'waiting';
  if (verdict.fits === null) return 'refused';
  return verdict.fits ? 'fits' : 'fails';
}

export function verdictText(verdict: MethodVerdict | undefined): string {
  if (!verdict) return 'Working…';
  if (verdict.fits === null) return 'Too large';
  return verdict.fits ? 'No conflicts' : countOf(verdict.conflictCount, 'conflict');
}

export function VerdictIcon({ verdict }: { verdict: MethodVerdict | undefined }): VNode {
  const outcome = outcomeOf(verdict);
  const Icon = ICONS[outcome];
  return <Icon class={`grammar-${outcome}`} aria-hidden="true" />;
}

interface MethodPickerProps {
  offered: readonly Method[];
  verdicts: Verdicts;
  method: Method | undefined;
}

/** Chooses the method of every panel, and shows at a glance which methods fit. */
export function MethodPicker({ offered, verdicts, method }: MethodPickerProps): VNode {
  return (
    <fieldset class="segmented grammar-methods" aria-label="Method">
      {offered.map((each) => (
        <button
          key={each}
          type="button"
          aria-pressed={each === method}
          title={verdictText(verdicts[each])}
          onClick={() => chooseMethod(each)}
        >
          <VerdictIcon verdict={verdicts[each]} />
          {methodNames[each]}
        </button>
      ))}
    </fieldset>
  );
}

export function Refusal({ method, verdict }: { method: Method; verdict: MethodVerdict }): VNode {
  return (
    <EmptyState icon={CircleSlash} title={`Too large for ${methodNames[method]}`}>
      <Message text={verdict.refusal ?? ''} />
    </EmptyState>
  );
}
