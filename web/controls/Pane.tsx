import type { ComponentChildren, JSX } from 'preact';

interface PaneProps {
  name: string;
  /** Goes in the header, after the name. */
  tools?: ComponentChildren;
  children: ComponentChildren;
}

/** A named region with a header. */
export function Pane({ name, tools, children }: PaneProps): JSX.Element {
  return (
    <section class="pane" aria-label={name}>
      <header class="pane-header">
        <h2>{name}</h2>
        {tools}
      </header>
      <div class="pane-body">{children}</div>
    </section>
  );
}
