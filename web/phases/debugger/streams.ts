import { computed, effect } from '@preact/signals';
import { debugStreams } from '../../state/debug-streams.ts';
import { answer, paused } from './session.ts';

const snapshot = computed(() => paused.value?.snapshot);

function send(text: string, isLast: boolean): void {
  if (text !== '') answer(text);
  if (isLast) answer(null);
}

/** Keeps the Input and Output panes at the step on show. */
export function shareStreams(): void {
  effect(() => {
    if (!snapshot.value) {
      debugStreams.value = undefined;
      return;
    }
    const { input, output, ending } = snapshot.value;
    const asks = ending?.kind === 'needs-input';
    const usesConsole = Boolean(
      debugStreams.peek()?.usesConsole || asks || output.earlier || output.latest,
    );
    debugStreams.value = { input, output, usesConsole, answer: asks ? send : undefined };
  });
}
