import { signal } from '@preact/signals';

export interface Notice {
  /** An alert reports something that went wrong, and interrupts a screen reader. */
  kind: 'alert' | 'status';
  text: string;
  action?: { label: string; run: () => void };
}

/** The banner under the header. A new notice replaces the last. */
export const notice = signal<Notice | undefined>(undefined);

/** Has a banner of its own, so that it neither hides another notice nor is lost to one. */
export const updateNotice = signal<Notice | undefined>(undefined);

export function alertUser(text: string): void {
  notice.value = { kind: 'alert', text };
}
