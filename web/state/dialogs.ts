import { signal } from '@preact/signals';

export type DialogName = 'share' | 'drafts' | 'shortcuts' | 'exercise';

export const dialog = signal<DialogName | undefined>(undefined);

export function showDialog(name: DialogName): void {
  dialog.value = name;
}

export function closeDialog(): void {
  dialog.value = undefined;
}
