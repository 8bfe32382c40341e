import type { JSX } from 'preact';
import { Pane } from '../controls/Pane.tsx';
import { input } from '../state/document.ts';
import { showPanel } from '../state/panels.ts';
import { isConsoleFolded } from './contents.ts';

export function InputPane(): JSX.Element {
  return (
    <Pane name="Input" folded={isConsoleFolded.value}>
      <textarea
        class="input-box code"
        aria-label="Input"
        placeholder="What it reads"
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        value={input.value}
        onFocus={() => showPanel('Input')}
        onInput={({ currentTarget }) => {
          input.value = currentTarget.value;
        }}
      />
    </Pane>
  );
}
