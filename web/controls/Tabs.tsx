import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { moveFocus } from './roving.ts';

interface TabsProps<Name extends string> {
  label: string;
  names: readonly Name[];
  selected: Name;
  /** The id of the element that the tabs change. */
  controls: string;
  onSelect: (name: Name) => void;
  decorate?: (name: Name) => ComponentChildren;
}

/** The arrows only move the focus, so that passing over a heavy panel does not load it. */
export function moveAmongTabs(event: KeyboardEvent): void {
  const tabs = (event.currentTarget as Element).querySelectorAll<HTMLElement>('[role="tab"]');
  moveFocus(event, [...tabs], ['ArrowLeft', 'ArrowRight']);
}

export function Tabs<Name extends string>(props: TabsProps<Name>): JSX.Element {
  const { label, names, selected, controls, onSelect, decorate } = props;
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-selected="true"]');
    if (!tab || !list.current) return;
    list.current.scrollLeft = tab.offsetLeft - (list.current.clientWidth - tab.offsetWidth) / 2;
  }, [selected]);

  return (
    <div class="tabs" role="tablist" aria-label={label} ref={list} onKeyDown={moveAmongTabs}>
      {names.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={name === selected}
          aria-controls={controls}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
          {decorate?.(name)}
        </button>
      ))}
    </div>
  );
}
