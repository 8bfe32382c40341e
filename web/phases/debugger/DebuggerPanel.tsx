import type { VNode } from 'preact';
import { narrow } from '../../state/settings.ts';
import { attachDebugger } from './attach.ts';
import { CallStack } from './CallStack.tsx';
import { Controls } from './Controls.tsx';
import { Excerpt } from './Excerpt.tsx';
import { Idle } from './Idle.tsx';
import { Status } from './Status.tsx';
import { paused } from './session.ts';
import { Variables } from './Variables.tsx';
import './debugger.css';

attachDebugger();

export function DebuggerPanel(): VNode {
  const now = paused.value;
  const line = now?.snapshot.stack[0]?.location.line;
  return (
    <>
      <Controls />
      {now ? (
        <>
          <Status snapshot={now.snapshot} />
          {narrow.value && line !== undefined && <Excerpt line={line} />}
          <div class="debugger">
            <CallStack paused={now} />
            <Variables paused={now} />
          </div>
        </>
      ) : (
        <Idle />
      )}
    </>
  );
}
