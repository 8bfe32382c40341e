import type { VNode } from 'preact';
import { Loading } from '../../controls/EmptyState.tsx';
import { RunPanel } from '../debugger/RunPanel.tsx';
import type { Paused } from '../debugger/session.ts';
import { useMachine } from '../debugger/use-machine.ts';
import { Accesses } from './Accesses.tsx';
import { Instructions } from './Instructions.tsx';
import { Locals } from './Locals.tsx';
import { OperandStack } from './OperandStack.tsx';
import { Stepper } from './Stepper.tsx';
import './machine.css';

function Machine({ now }: { now: Paused }): VNode {
  const view = useMachine(now, 'machineView');
  if (!view) return <Loading />;
  return (
    <>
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
  return (
    <RunPanel
      name="Machine"
      invitation="Run the WebAssembly an instruction at a time, forwards and back"
      view={Machine}
    />
  );
}
