import { Bug, StepForward, TriangleAlert } from 'lucide-preact';
import type { VNode } from 'preact';
import { verdict } from '../../compiler/verdict.ts';
import { Button } from '../../controls/Button.tsx';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { clamp } from '../common/numbers.ts';
import { formatCount } from '../common/text.ts';
import { Unavailable } from '../common/Unavailable.tsx';
import { crash, pending, resume } from './session.ts';
import { state } from './state.ts';

/** What the panel shows while no run is paused. */
export function Idle({ invitation }: { invitation: string }): VNode {
  if (!verdict.value?.value.ok) return <Unavailable answer={verdict.value} what="the debugger" />;
  if (pending.value.length > 0) return <Loading label="Running…" />;
  const step = clamp(state.value.step, 0, Number.MAX_SAFE_INTEGER);

  // This button is about to go, and the next thing wanted is a step.
  function start(): void {
    document.querySelector<HTMLElement>('.debugger-forwards [data-main-step]')?.focus();
    resume();
  }

  const [icon, title, advice] = crash.value
    ? [TriangleAlert, 'The debugger broke off', `${crash.value}. Your text is untouched.`]
    : [Bug, invitation, 'Click left of a line number to set a breakpoint.'];
  return (
    <EmptyState icon={icon} title={title}>
      <p>{advice}</p>
      <Button variant="primary" icon={StepForward} onClick={start}>
        {step > 0 ? `Resume at step ${formatCount(step)}` : 'Start debugging'}
      </Button>
    </EmptyState>
  );
}
