// biome-ignore-all lint/a11y: what scrolls must be in reach of the keyboard
import type { ComponentChildren, Ref, VNode } from 'preact';

interface SectionProps {
  title: string;
  /** Its place in the grid. */
  area: 'stack' | 'locals' | 'accesses';
  scroller?: Ref<HTMLDivElement>;
  children: ComponentChildren;
}

/** A titled part of the machine, which scrolls by itself. */
export function Section({ title, area, scroller, children }: SectionProps): VNode {
  return (
    <div class={`machine-section machine-${area}`}>
      <div class="machine-heading" aria-hidden="true">
        {title}
      </div>
      <div ref={scroller} class="machine-content" role="group" aria-label={title} tabIndex={0}>
        {children}
      </div>
    </div>
  );
}

/** A value, marked if the last instruction set it. */
export function Shown({ text, changed }: { text: string; changed: boolean }): VNode {
  if (!changed) return <span class="machine-value">{text}</span>;
  return (
    <mark class="machine-value">
      {text}
      <span class="visually-hidden"> (changed)</span>
    </mark>
  );
}
