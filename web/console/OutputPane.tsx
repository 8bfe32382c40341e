import './console.css';
import { signal } from '@preact/signals';
import { CornerDownLeft } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button, IconButton } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { MODIFIER } from '../controls/keys.ts';
import { FoldButton, Pane } from '../controls/Pane.tsx';
import { type RunState, runState, transcript } from '../run/console.ts';
import type { Block } from '../run/transcript.ts';
import { consoleFolded } from '../state/panels.ts';
import { narrow } from '../state/settings.ts';
import { isConsoleFolded } from './contents.ts';
import { RunEnding } from './RunEnding.tsx';

const STATUS: Record<string, string | undefined> = {
  compiling: 'Compiling…',
  running: 'Running…',
  asking: 'Waiting for input',
  finished: 'Finished',
  stopped: 'Stopped',
};

function Status({ state }: { state: RunState }): JSX.Element {
  const isBusy = state.phase === 'compiling' || state.phase === 'running';
  return (
    <span class="run-status" role="status">
      {isBusy && <span class="spinner" />}
      {STATUS[state.phase === 'ended' ? state.ending.kind : state.phase]}
    </span>
  );
}

/** Preact skips an element that it has drawn before, so only new blocks cost anything. */
const drawnBlocks = new WeakMap<Block, JSX.Element>();

function drawBlock(block: Block): JSX.Element {
  const drawn = drawnBlocks.get(block) ?? (
    <div style={{ '--lines': block.lines || 100 }}>
      {block.pieces.map(({ text, typed }, index) => (typed ? <kbd key={index}>{text}</kbd> : text))}
    </div>
  );
  drawnBlocks.set(block, drawn);
  return drawn;
}

/** Outlives the prompt, which a change of layout replaces. */
const typing = signal('');

function Prompt({ answer }: { answer: (line: string | null) => void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), [answer]);

  function send(event: Event): void {
    event.preventDefault();
    answer(`${typing.value}\n`);
    typing.value = '';
  }

  // As in a terminal, text that has been typed goes first.
  function end(event: Event): void {
    event.preventDefault();
    answer(typing.value || null);
    typing.value = '';
  }

  return (
    <form class="prompt" onSubmit={send}>
      <input
        ref={field}
        class="field code"
        aria-label="Answer the program"
        placeholder="Type a line, then Enter"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="send"
        value={typing.value}
        onInput={({ currentTarget }) => {
          typing.value = currentTarget.value;
        }}
        onKeyDown={(event) => event.ctrlKey && event.key === 'd' && end(event)}
      />
      <IconButton icon={CornerDownLeft} label="Send" onClick={send} />
      <Button title="Ctrl+D" onClick={end}>
        End input
      </Button>
    </form>
  );
}

const NEAR_END_PIXELS = 40;

function Console({ state }: { state: RunState }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const followsEnd = useRef(true);
  const blocks = transcript.value;

  useLayoutEffect(() => {
    if (state.phase !== 'running' && state.phase !== 'ended') followsEnd.current = true;
    const frame = requestAnimationFrame(() => {
      if (followsEnd.current) scroller.current?.scrollTo(0, scroller.current.scrollHeight);
    });
    return () => cancelAnimationFrame(frame);
  }, [blocks, state]);

  // Only scrolling up lets go of the end: new output moves the end without the user's help.
  const lastTop = useRef(0);
  function onScroll(): void {
    if (!scroller.current) return;
    const { scrollTop, scrollHeight, clientHeight } = scroller.current;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PIXELS) followsEnd.current = true;
    else if (scrollTop < lastTop.current) followsEnd.current = false;
    lastTop.current = scrollTop;
  }

  // When the prompt goes, the focus stays in the console and does not fall to the top of the page.
  function answer(line: string | null): void {
    scroller.current?.focus();
    if (state.phase === 'asking') state.answer(line);
  }

  return (
    <>
      <div
        ref={scroller}
        class="transcript code"
        role="log"
        aria-live={blocks.length > 1 ? 'off' : 'polite'}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
        onScroll={onScroll}
      >
        {blocks.map(drawBlock)}
      </div>
      {state.phase === 'asking' && <Prompt answer={answer} />}
      {state.phase === 'ended' && <RunEnding {...state} isSilent={blocks.length === 0} />}
    </>
  );
}

export function OutputPane(): JSX.Element {
  const state = runState.value;
  const folded = isConsoleFolded.value;
  const isIdle = state.phase === 'idle';
  const tools = (
    <>
      <Status state={state} />
      {folded && isIdle && <span class="pane-summary">Nothing has run yet</span>}
      <span class="spacer" />
      {!narrow.value && <FoldButton what="Output and Input" folded={consoleFolded} />}
    </>
  );
  const body = isIdle ? (
    <EmptyState title="Nothing has run yet">
      {narrow.value ? 'Press Run.' : `Press Run, or ${MODIFIER}+Enter.`}
    </EmptyState>
  ) : (
    <Console state={state} />
  );
  return (
    <Pane name="Output" tools={tools} folded={folded}>
      {!folded && body}
    </Pane>
  );
}
