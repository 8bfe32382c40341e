import { computed } from '@preact/signals';
import { runState } from '../run/console.ts';
import { input } from '../state/document.ts';
import { consoleFolded } from '../state/panels.ts';
import { narrow } from '../state/settings.ts';

export const isConsoleEmpty = computed(() => runState.value.phase === 'idle' && input.value === '');

/** On a phone the console has a view to itself, and no reason to shrink. */
export const isConsoleFolded = computed(() => consoleFolded.value && !narrow.value);
