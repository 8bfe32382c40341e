import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

interface EmptyStateProps {
  icon?: LucideIcon;
  title: string;
  children?: ComponentChildren;
}

/** Fills a panel that has nothing to show, and says why. */
export function EmptyState({ icon: Icon, title, children }: EmptyStateProps): JSX.Element {
  return (
    <div class="empty-state">
      {Icon && <Icon aria-hidden="true" />}
      <strong>{title}</strong>
      {children && <div>{children}</div>}
    </div>
  );
}

export function Loading({ label = 'Loading…' }: { label?: string }): JSX.Element {
  return (
    <div class="empty-state" aria-busy="true">
      <span class="spinner" />
      {label}
    </div>
  );
}
