import type { VNode } from 'preact';
import { Loading } from '../../controls/EmptyState.tsx';
import { attachDebugger } from '../debugger/attach.ts';
import { Controls } from '../debugger/Controls.tsx';
import { Idle } from '../debugger/Idle.tsx';
import { Status } from '../debugger/Status.tsx';
import { type Paused, paused } from '../debugger/session.ts';
import { useMachine } from '../debugger/use-machine.ts';
import { Accesses } from './Accesses.tsx';
import { Instructions } from './Instructions.tsx';
import { Locals } from './Locals.tsx';
import { OperandStack } from './OperandStack.tsx';
import { Stepper } from './Stepper.tsx';
import '../debugger/debugger.css';
import './machine.css';

attachDebugger();

function PausedMachine({ now }: { now: Paused }): VNode {
  const view = useMachine(now, 'machineView');
  if (!view) return <Loading />;
  return (
    <>
      <Status snapshot={now.snapshot} />
      <Stepper now={now} view={view} />
      <div class="machine">
        <Instructions now={now} view={view} />
        <OperandStack view={view} />
        <Locals view={view} />
        <Accesses accesses={view.accesses} />
      </div>
    </>
  );
}

export function MachinePanel(): VNode {
  const now = paused.value;
  return (
    <>
      <Controls />
      {now ? (
        <PausedMachine now={now} />
      ) : (
        <Idle title="Run the WebAssembly an instruction at a time, forwards and back" />
      )}
    </>
  );
}
