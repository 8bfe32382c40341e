import { RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../controls/Button.tsx';
import { startingText } from '../documents/session.ts';
import { source } from '../state/document.ts';
import { replaceSource } from '../state/editor.ts';
import { notice } from '../state/notices.ts';

function reset(start: string): void {
  const attempt = source.value;
  if (attempt === start) return;
  replaceSource(start);
  notice.value = {
    kind: 'status',
    text: 'The exercise is back at its starting text.',
    action: { label: 'Undo', run: () => replaceSource(attempt) },
  };
}

/** Absent while an exercise is being written, when the editor itself holds the starting text. */
export function ResetButton(): JSX.Element | null {
  const start = startingText.value;
  if (start === undefined) return null;
  return (
    <Button
      variant="quiet"
      icon={RotateCcw}
      title="Go back to the starting text"
      aria-disabled={source.value === start}
      onClick={() => reset(start)}
    >
      Reset
    </Button>
  );
}
