import type { JSX } from 'preact';

interface SwitchProps {
  label: string;
  title?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Switch({ label, title, checked, onChange }: SwitchProps): JSX.Element {
  return (
    <button
      type="button"
      class="switch"
      role="switch"
      title={title}
      aria-checked={checked}
      onClick={() => onChange(!checked)}
    >
      <span class="switch-track" />
      {label}
    </button>
  );
}
