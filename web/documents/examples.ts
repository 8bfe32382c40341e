/** The examples of each language. Those of the workbench are fetched when they are first needed. */
import programs, { type Example } from 'virtual:examples';
import { signal } from '@preact/signals';
import { kindOf } from '../state/kinds.ts';

export const examples = signal<Example[]>(programs);

/** Empty if they cannot be fetched. */
export async function examplesOf(language: string): Promise<Example[]> {
  if (kindOf(language) !== 'program' && examples.peek() === programs) {
    const more = await import('virtual:workbench-examples').catch(() => undefined);
    if (more) examples.value = [...programs, ...more.default];
  }
  return examples.peek().filter((example) => example.language === language);
}
