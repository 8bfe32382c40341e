import type { LucideIcon } from 'lucide-preact';
import type { ComponentProps, JSX } from 'preact';
import { useMemo } from 'preact/hooks';

type ButtonProps = Omit<ComponentProps<'button'>, 'icon' | 'class'> & {
  variant?: 'plain' | 'primary' | 'quiet';
  icon?: LucideIcon;
  class?: string;
};

export function Button({
  variant = 'plain',
  icon: Icon,
  class: extraClass = '',
  children,
  ...rest
}: ButtonProps): JSX.Element {
  // Toolbars are redrawn at each key, and an icon is most of that work.
  const icon = useMemo(() => Icon && <Icon aria-hidden="true" />, [Icon]);
  return (
    <button type="button" class={`button ${variant} ${extraClass}`} {...rest}>
      {icon}
      {children}
    </button>
  );
}

/** A button that shows only its icon. `label` is its accessible name and its tooltip. */
export function IconButton({
  label,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): JSX.Element {
  return <Button variant="quiet" class="icon-only" aria-label={label} title={label} {...rest} />;
}
