import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../../controls/Button.tsx';
import { answer } from './session.ts';

/** Asks for a line when the run has used up the Input box. */
export function InputPrompt(): VNode {
  const field = useRef<HTMLInputElement>(null);

  // The focus comes here and afterwards goes back, unless the timeline has it and is being dragged.
  useLayoutEffect(() => {
    const before = document.activeElement;
    const input = field.current;
    if (!(before instanceof HTMLElement) || before.matches('[type="range"]')) return;
    input?.focus();
    return () => {
      if (input?.form?.contains(document.activeElement)) before.focus();
    };
  }, []);

  function send(event: Event): void {
    event.preventDefault();
    if (!field.current) return;
    answer(`${field.current.value}\n`);
    field.current.value = '';
  }

  return (
    <form onSubmit={send}>
      <input
        ref={field}
        class="field code"
        aria-label="Answer the paused program"
        placeholder="Type a line, then Enter"
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
      />
      <Button onClick={() => answer(null)}>End input</Button>
    </form>
  );
}
