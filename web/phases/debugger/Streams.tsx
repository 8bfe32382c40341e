// biome-ignore-all lint/a11y: these scroll, so the keyboard must reach them, and they need names
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Snapshot } from '../../../wasm_runtime/debug/snapshot.ts';

/** More would take too long to lay out at every step. */
const mostCharacters = 4000;

const tail = (text: string): string =>
  text.length > mostCharacters ? `…${text.slice(-mostCharacters)}` : text;
const head = (text: string): string =>
  text.length > mostCharacters ? `${text.slice(0, mostCharacters)}…` : text;

interface StreamProps {
  name: string;
  earlier: string;
  /** What has just been read or written. */
  latest: string;
  unread?: string;
  note?: string;
}

function Stream({ name, earlier, latest, unread = '', note }: StreamProps): VNode {
  const scroller = useRef<HTMLPreElement>(null);
  const here = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!scroller.current || !here.current) return;
    const { offsetTop, offsetHeight } = here.current;
    scroller.current.scrollTop = offsetTop + offsetHeight * 1.5 - scroller.current.clientHeight;
  }, [earlier, latest]);
  return (
    <div class="debugger-stream">
      <p class="debugger-heading">
        {name}
        {note && ` (${note})`}
      </p>
      <pre ref={scroller} role="group" aria-label={name} tabIndex={0}>
        {tail(earlier)}
        {latest && <mark>{tail(latest)}</mark>}
        <span ref={here} class="debugger-position" />
        {unread && <span class="debugger-unread">{head(unread)}</span>}
      </pre>
    </div>
  );
}

/** The output written and the input used, up to this step. */
export function Streams({ snapshot: { input, output } }: { snapshot: Snapshot }): VNode {
  return (
    <div class="debugger-streams">
      <Stream
        name="Written so far"
        {...output}
        note={output.isCut ? 'the rest is cut' : undefined}
      />
      {(input.earlier || input.latest || input.unread) && <Stream name="Read so far" {...input} />}
    </div>
  );
}
