import type { JSX } from 'preact';
import { Pane } from '../controls/Pane.tsx';
import { input } from '../state/document.ts';

export function InputPane(): JSX.Element {
  return (
    <Pane name="Input">
      <textarea
        class="input-box code"
        aria-label="Input"
        placeholder="What the program reads"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={input.value}
        onInput={({ currentTarget }) => {
          input.value = currentTarget.value;
        }}
      />
    </Pane>
  );
}
