import type { ComponentType, VNode } from 'preact';
import { debuggingPanel } from '../../state/debugger.ts';
import { attachDebugger } from './attach.ts';
import { Controls } from './Controls.tsx';
import { Idle } from './Idle.tsx';
import { Status } from './Status.tsx';
import { type Paused, paused } from './session.ts';
import './debugger.css';

attachDebugger();

interface RunPanelProps {
  name: string;
  /** What the panel is for, said while there is no run. */
  invitation: string;
  view: ComponentType<{ now: Paused }>;
}

/** A panel that shows the run being debugged. Of two side by side, only one has the controls. */
export function RunPanel({ name, invitation, view: View }: RunPanelProps): VNode {
  const now = paused.value;
  const hasControls = debuggingPanel.value === name;
  return (
    <>
      {hasControls && <Controls />}
      {hasControls && now && <Status snapshot={now.snapshot} />}
      {now ? <View now={now} /> : <Idle invitation={invitation} />}
    </>
  );
}
