import type { VNode } from 'preact';
import { Loading } from '../../controls/EmptyState.tsx';
import { attachDebugger } from '../debugger/attach.ts';
import { Controls } from '../debugger/Controls.tsx';
import { Idle } from '../debugger/Idle.tsx';
import { Status } from '../debugger/Status.tsx';
import { type Paused, paused } from '../debugger/session.ts';
import { useMachine } from '../debugger/use-machine.ts';
import { MemoryDrawing } from './MemoryDrawing.tsx';
import { openedGaps } from './state.ts';
import '../debugger/debugger.css';
import '../drawing/drawing.css';
import './memory.css';

attachDebugger();

function PausedMemory({ now }: { now: Paused }): VNode {
  const picture = useMachine(now, 'picture', openedGaps.value);
  return (
    <>
      <Status snapshot={now.snapshot} />
      {picture ? <MemoryDrawing picture={picture} /> : <Loading />}
    </>
  );
}

export function MemoryPanel(): VNode {
  const now = paused.value;
  return (
    <>
      <Controls />
      {now ? (
        <PausedMemory now={now} />
      ) : (
        <Idle title="Watch the frames and variables change as the program runs" />
      )}
    </>
  );
}
