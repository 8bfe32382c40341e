import type { VNode } from 'preact';
import { Loading } from '../../controls/EmptyState.tsx';
import { RunPanel } from '../debugger/RunPanel.tsx';
import type { Paused } from '../debugger/session.ts';
import { useMachine } from '../debugger/use-machine.ts';
import { MemoryDrawing } from './MemoryDrawing.tsx';
import { openedGaps } from './state.ts';
import '../drawing/drawing.css';
import './memory.css';

function Memory({ now }: { now: Paused }): VNode {
  const picture = useMachine(now, 'picture', openedGaps.value);
  return picture ? <MemoryDrawing picture={picture} /> : <Loading />;
}

export function MemoryPanel(): VNode {
  return (
    <RunPanel
      name="Memory"
      invitation="Watch the frames and variables change as the program runs"
      view={Memory}
    />
  );
}
