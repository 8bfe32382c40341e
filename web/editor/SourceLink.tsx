import type { ComponentChildren, JSX } from 'preact';
import type { Span } from '../../wasm_runtime/compiler/results.ts';
import { endHover, revealInSource, setHighlight } from '../state/highlight.ts';

interface SourceLinkProps {
  span: Span;
  origin: string;
  children: ComponentChildren;
}

/** Shows a place in the source on hover, and goes there on a click. */
export function SourceLink({ span, origin, children }: SourceLinkProps): JSX.Element {
  return (
    <button
      type="button"
      class="link"
      onMouseEnter={() => setHighlight({ span, origin, kind: 'hover' })}
      onMouseLeave={endHover}
      onClick={() => revealInSource(span, { focus: true })}
    >
      {children}
    </button>
  );
}
