import { computed, signal } from '@preact/signals';
import { documentKind } from '../state/document.ts';
import { type Answer, watchQuery } from './query.ts';

/** The latest verdict. The editor and the Errors panel always need it. */
export const verdict = signal<Answer<'verdict'> | undefined>(undefined);

watchQuery('verdict', undefined, (answer) => {
  verdict.value = answer;
});

// The first verdict on another kind of document may wait for a download.
documentKind.subscribe(() => {
  verdict.value = undefined;
});

export const errorCount = computed(
  () => verdict.value?.value.diagnostics.filter(({ severity }) => severity === 'error').length ?? 0,
);

export const hasDiagnostics = computed(() => Boolean(verdict.value?.value.diagnostics.length));
