import type { VNode } from 'preact';
import { attachDebugger } from './attach.ts';
import { CallStack } from './CallStack.tsx';
import { Controls } from './Controls.tsx';
import { Idle } from './Idle.tsx';
import { Status } from './Status.tsx';
import { Streams } from './Streams.tsx';
import { paused } from './session.ts';
import { Variables } from './Variables.tsx';
import './debugger.css';

attachDebugger();

export function DebuggerPanel(): VNode {
  const now = paused.value;
  return (
    <>
      <Controls />
      {now ? (
        <>
          <Status snapshot={now.snapshot} />
          <div class="debugger">
            <CallStack paused={now} />
            <Variables paused={now} />
            <Streams snapshot={now.snapshot} />
          </div>
        </>
      ) : (
        <Idle />
      )}
    </>
  );
}
