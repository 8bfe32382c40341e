import { CircleAlert, TextCursor } from 'lucide-preact';
import type { VNode } from 'preact';
import { IconButton } from '../../controls/Button.tsx';
import { editorView } from '../../state/editor.ts';
import { Player } from '../common/Player.tsx';
import type { Parse } from './parse.ts';
import { nextError, stepsToReach } from './trace.ts';

interface ParserPlayerProps {
  parse: Parse;
  taken: number;
  onSeek(step: number): void;
}

/** The player, with a program's shortcuts to the editor's cursor and to its syntax errors. */
export function ParserPlayer({ parse, taken, onSeek }: ParserPlayerProps): VNode {
  const { trace } = parse;
  const error = trace.errors.length > 0 ? nextError(trace, taken) : -1;
  const caret = (): number => editorView.peek()?.state.selection.main.from ?? 0;
  const shortcuts = (go: (step: number) => void): VNode => (
    <>
      <IconButton
        icon={TextCursor}
        label="Go to the editor's cursor"
        onClick={() => go(stepsToReach(trace, caret()))}
      />
      {error >= 0 && (
        <IconButton
          icon={CircleAlert}
          label="Next syntax error"
          class="icon-only parser-to-error"
          onClick={() => go(error)}
        />
      )}
    </>
  );
  return (
    <Player
      label="Parser step"
      taken={taken}
      last={trace.steps.action.length}
      restAt={error}
      onSeek={onSeek}
      shortcuts={parse.subject === 'program' ? shortcuts : undefined}
    />
  );
}
