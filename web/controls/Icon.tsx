import type { LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';

/**
 * An icon that is drawn once, for places that are redrawn at each key: there, icons would be most
 * of the work. Without a `label` it is decoration.
 */
export function Icon({ of: Picture, label }: { of: LucideIcon; label?: string }): JSX.Element {
  return useMemo(
    () => (label ? <Picture role="img" aria-label={label} /> : <Picture aria-hidden="true" />),
    [Picture, label],
  );
}
