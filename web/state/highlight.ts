/** The construct that the user is pointing at, which the source and every panel show at once. */
import { computed, signal } from '@preact/signals';
import type { Span } from '../../wasm_runtime/compiler/results.ts';
import { showPanel } from './panels.ts';

export interface Highlight {
  /** From the editor, this is the selection, or the token at the caret or under the pointer. */
  span: Span;
  /** "Source", or the name of a panel, which should not scroll for a highlight of its own. */
  origin: string;
  kind: 'hover' | 'cursor';
}

/** Set it through `setHighlight`. */
export const cursorHighlight = signal<Highlight | undefined>(undefined);
const hover = signal<Highlight | undefined>(undefined);

/** A hover hides the cursor's highlight for as long as it lasts. */
export const highlight = computed(() => hover.value ?? cursorHighlight.value);

/** The editor marks the span and scrolls to it, unless it is the origin. */
export function setHighlight(next: Highlight): void {
  if (next.kind === 'hover') {
    hover.value = next;
  } else {
    cursorHighlight.value = next;
    endHover();
  }
}

export function endHover(): void {
  hover.value = undefined;
}

export function clearHighlight(): void {
  cursorHighlight.value = undefined;
  endHover();
}

/** Scrolls the editor to a span. With `focus`, also selects it and goes there, even on a phone. */
export function revealInSource(span: Span, { focus = false } = {}): void {
  if (focus) showPanel('Source');
  revealRequest.value = { span, focus };
}

/** The editor acts on each new value. */
export const revealRequest = signal<{ span: Span; focus: boolean } | undefined>(undefined);
