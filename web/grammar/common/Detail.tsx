// biome-ignore-all lint/a11y: it scrolls, so the keyboard must reach it
import type { ComponentChildren, VNode } from 'preact';

interface DetailProps {
  label: string;
  size?: 'low' | 'medium' | 'tall';
  children: ComponentChildren;
}

/** Explains what is chosen above it. Its height is fixed, so nothing moves under the pointer. */
export function Detail({ label, size = 'low', children }: DetailProps): VNode {
  return (
    <div
      class="grammar-detail"
      data-size={size}
      role="group"
      aria-label={label}
      aria-live="polite"
      tabIndex={0}
    >
      {children}
    </div>
  );
}
