import type { LucideIcon } from 'lucide-preact';
import type { ComponentProps, JSX } from 'preact';
import { Icon } from './Icon.tsx';

type ButtonProps = Omit<ComponentProps<'button'>, 'icon' | 'class'> & {
  variant?: 'plain' | 'primary' | 'quiet';
  icon?: LucideIcon;
  class?: string;
};

export function Button({
  variant = 'plain',
  icon,
  class: extraClass = '',
  children,
  ...rest
}: ButtonProps): JSX.Element {
  return (
    <button type="button" class={`button ${variant} ${extraClass}`} {...rest}>
      {icon && <Icon of={icon} />}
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
