/** Applies the user's settings to the page, and remembers them. */
import { effect, type Signal, signal } from '@preact/signals';
import { title } from './document.ts';
import { presentationScale, scale, theme } from './settings.ts';
import { readStored, writeStored } from './storage.ts';

export const SCALES = [1.25, 1.5, 1.75, 2, 2.5, 3];

function remember<T>(key: string, setting: Signal<T>, isValid: (value: T) => boolean): void {
  const stored = readStored(key) as T;
  if (isValid(stored)) setting.value = stored;
  const initial = setting.peek();
  let hasChanged = false;
  effect(() => {
    hasChanged ||= setting.value !== initial;
    if (hasChanged) writeStored(key, setting.value);
  });
}

/** How much of a split its first pane takes, from 0 to 1. */
export function splitShare(name: string, initial: number): Signal<number> {
  const share = signal(initial);
  remember(`split.${name}`, share, (value) => typeof value === 'number' && value > 0 && value < 1);
  return share;
}

export function startPreferences(): void {
  remember('theme', theme, (value) => ['system', 'light', 'dark'].includes(value));
  remember('scale', presentationScale, (value) => SCALES.includes(value));
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
    document.documentElement.style.setProperty('--scale', String(scale.value));
    document.title = title.value ? `${title.value} · Glassbox` : 'Glassbox';
  });
}
