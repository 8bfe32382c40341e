import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';

interface PickerProps {
  label: string;
  options: string[];
  chosen: number;
  onChoose(index: number): void;
}

/** A menu that may hold thousands of names, which are redrawn only when they change. */
export function Picker({ label, options, chosen, onChoose }: PickerProps): VNode {
  const items = useMemo(
    () => options.map((text, index) => <option value={index}>{text}</option>),
    [options.join('\n')],
  );
  return (
    <select
      class="field code"
      style={{ maxWidth: '14rem' }}
      aria-label={label}
      value={chosen}
      onChange={(event) => onChoose(event.currentTarget.selectedIndex)}
    >
      {items}
    </select>
  );
}
