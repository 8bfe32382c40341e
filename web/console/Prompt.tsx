import { CornerDownLeft } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button, IconButton } from '../controls/Button.tsx';
import { unsent } from '../run/console.ts';
import type { Answerer } from '../state/debug-streams.ts';
import { asWholeLines } from '../state/document.ts';

const MOST_ROWS = 3;

interface PromptProps {
  answer: Answerer;
  /** Hears that the prompt is giving up the focus, and what had it before. */
  onLeave(before: Element | null): void;
}

/** Asks for input when a run, ordinary or debugged, has used up the Input box. */
export function Prompt({ answer, onLeave }: PromptProps): JSX.Element {
  const field = useRef<HTMLTextAreaElement>(null);

  useLayoutEffect(() => {
    const before = document.activeElement;
    const box = field.current;
    // The debugger's timeline may be being dragged past a read.
    if (!before?.matches('[type="range"]')) box?.focus();
    return () => {
      if (box?.parentElement?.contains(document.activeElement)) onLeave(before);
    };
  }, [answer]);

  function send(isLast: boolean): void {
    const text = unsent.value;
    unsent.value = '';
    answer(isLast ? text : asWholeLines(text) || '\n', isLast);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const ends = event.ctrlKey && event.key === 'd';
    const sends = event.key === 'Enter' && !event.shiftKey && !event.isComposing;
    if (!ends && !sends) return;
    event.preventDefault();
    send(ends);
  }

  // A one-line field would join pasted lines.
  return (
    <div class="prompt">
      <textarea
        ref={field}
        class="field code"
        rows={Math.min(MOST_ROWS, unsent.value.split('\n').length)}
        aria-label="Answer the program"
        placeholder="Type a line"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        enterkeyhint="send"
        value={unsent.value}
        onInput={({ currentTarget }) => {
          unsent.value = currentTarget.value;
        }}
        onKeyDown={onKeyDown}
      />
      <IconButton icon={CornerDownLeft} label="Send" onClick={() => send(false)} />
      <Button title="Ctrl+D" onClick={() => send(true)}>
        End input
      </Button>
    </div>
  );
}
