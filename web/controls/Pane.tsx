import type { Signal } from '@preact/signals';
import { ChevronDown, ChevronUp } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { IconButton } from './Button.tsx';

interface PaneProps {
  name: string;
  /** Goes in the header, after the name. */
  tools?: ComponentChildren;
  /** Whether it has shrunk to one line. */
  folded?: boolean;
  children: ComponentChildren;
}

/** A named region with a header. */
export function Pane({ name, tools, folded, children }: PaneProps): JSX.Element {
  return (
    <section
      class="pane"
      aria-label={name}
      // A click anywhere in the pane then brings the keys to it.
      tabIndex={-1}
      data-folded={folded || undefined}
    >
      <header class="pane-header">
        <h2>{name}</h2>
        {tools}
      </header>
      {children && <div class="pane-body">{children}</div>}
    </section>
  );
}

/** Shrinks a pane to a line, or opens it. `what` finishes the button's name: "Show …". */
export function FoldButton(props: { what: string; folded: Signal<boolean> }): JSX.Element {
  const { what, folded } = props;
  return (
    <IconButton
      icon={folded.value ? ChevronUp : ChevronDown}
      label={`${folded.value ? 'Show' : 'Hide'} ${what}`}
      onClick={() => {
        folded.value = !folded.value;
      }}
    />
  );
}
