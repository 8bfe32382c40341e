import type { VNode } from 'preact';
import { narrow } from '../../state/settings.ts';
import { CallStack } from './CallStack.tsx';
import { Excerpt } from './Excerpt.tsx';
import { RunPanel } from './RunPanel.tsx';
import type { Paused } from './session.ts';
import { Variables } from './Variables.tsx';

function Tables({ now }: { now: Paused }): VNode {
  const line = now.snapshot.stack[0]?.location.line;
  return (
    <>
      {narrow.value && line !== undefined && <Excerpt line={line} />}
      <div class="debugger">
        <CallStack paused={now} />
        <Variables paused={now} />
      </div>
    </>
  );
}

export function DebuggerPanel(): VNode {
  return (
    <RunPanel
      name="Debugger"
      invitation="Run the program a step at a time, forwards and back"
      view={Tables}
    />
  );
}
