import { Check, type LucideIcon } from 'lucide-preact';
import type { ComponentChildren, ComponentProps, JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { Button } from './Button.tsx';
import { moveFocus } from './roving.ts';

interface MenuProps {
  label: string;
  button: ComponentProps<typeof Button>;
  children: ComponentChildren;
}

const SCREEN_MARGIN = 8;

/** A button and the menu that it opens. The browser closes it on Escape or a click elsewhere. */
export function Menu({ label, button, children }: MenuProps): JSX.Element {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const items = (): HTMLElement[] => [...(menu.current?.querySelectorAll('button') ?? [])];

  function toggle(event: MouseEvent): void {
    event.preventDefault();
    const element = menu.current;
    if (!element?.togglePopover()) return;
    const { left, bottom } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const furthest = innerWidth - element.offsetWidth - SCREEN_MARGIN;
    element.style.left = `${Math.max(SCREEN_MARGIN, Math.min(left, furthest))}px`;
    element.style.top = `${bottom + SCREEN_MARGIN / 2}px`;
    element.style.maxHeight = `${innerHeight - bottom - 2 * SCREEN_MARGIN}px`;
    items()[0]?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Tab') menu.current?.hidePopover();
    moveFocus(event, items(), ['ArrowUp', 'ArrowDown']);
  }

  return (
    <>
      <Button
        {...button}
        popovertarget={id}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        onClick={toggle}
      />
      <div
        id={id}
        class="menu"
        role="menu"
        aria-label={label}
        popover="auto"
        ref={menu}
        onToggle={({ newState }) => setOpen(newState === 'open')}
        onKeyDown={onKeyDown}
      >
        {children}
      </div>
    </>
  );
}

interface MenuItemProps {
  label: string;
  icon?: LucideIcon;
  detail?: string;
  shortcut?: string;
  /** Makes the item one of a set of choices. */
  checked?: boolean;
  onSelect: () => void;
}

export function MenuItem(props: MenuItemProps): JSX.Element {
  const { label, icon: Icon, detail, shortcut, checked, onSelect } = props;
  const role =
    checked === undefined
      ? { role: 'menuitem' as const }
      : { role: 'menuitemradio' as const, 'aria-checked': checked };

  function select(event: MouseEvent): void {
    (event.currentTarget as HTMLElement).closest<HTMLElement>('[popover]')?.hidePopover();
    onSelect();
  }

  return (
    <button type="button" {...role} onClick={select}>
      {Icon && <Icon aria-hidden="true" />}
      <span class="menu-text">
        {label}
        {detail && <small>{detail}</small>}
      </span>
      {shortcut && <small aria-hidden="true">{shortcut}</small>}
      {checked && <Check aria-hidden="true" />}
    </button>
  );
}
