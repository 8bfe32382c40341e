import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Pane } from '../controls/Pane.tsx';
import { type DebugStreams, debugStreams } from '../state/debug-streams.ts';
import { input } from '../state/document.ts';
import { showPanel } from '../state/panels.ts';
import { isConsoleFolded } from './contents.ts';

/** How far the debugged run has read. It stands in for the box's text until the box has the focus. */
function Progress({ earlier, latest, unread }: DebugStreams['input']): JSX.Element {
  const here = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const scroller = here.current?.closest('.input-scroller');
    if (!scroller || !here.current) return;
    const { offsetTop, offsetHeight } = here.current;
    scroller.scrollTop = offsetTop + 2 * offsetHeight - scroller.clientHeight;
  }, [earlier, latest]);
  return (
    <pre class="input-progress">
      <span class="visually-hidden">Read so far: </span>
      {earlier}
      {latest && <mark>{latest}</mark>}
      <span ref={here} class="input-position" />
      <span class="visually-hidden">Not read yet: </span>
      <span class="input-unread">{unread}</span>
    </pre>
  );
}

export function InputPane(): JSX.Element {
  const folded = isConsoleFolded.value;
  const read = debugStreams.value?.input;
  const showsProgress = !folded && read && Boolean(read.earlier || read.latest || read.unread);
  return (
    <Pane name="Input" folded={folded}>
      <div class="input-scroller">
        <div class="input-layers">
          {showsProgress && <Progress {...read} />}
          <textarea
            class="input-box code"
            aria-label="Input"
            placeholder="Type here"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            value={input.value}
            onFocus={() => showPanel('Input')}
            onInput={({ currentTarget }) => {
              input.value = currentTarget.value;
            }}
          />
        </div>
      </div>
    </Pane>
  );
}
