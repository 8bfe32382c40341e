import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  CircleAlert,
  Pause,
  Play,
  TextCursor,
} from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ParserTrace } from '../../../wasm_runtime/compiler/results.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { editorView } from '../../state/editor.ts';
import { clamp } from '../common/numbers.ts';
import { Timeline } from '../common/Timeline.tsx';
import { nextError, stepsToReach } from './trace.ts';

const speeds = [1, 4, 16];
const millisecondsPerStep = 800;

interface PlayerProps {
  trace: ParserTrace;
  taken: number;
  onSeek(step: number): void;
}

export function Player({ trace, taken, onSeek }: PlayerProps): VNode {
  const last = trace.steps.action.length;
  const [direction, setDirection] = useState(0);
  const [speed, setSpeed] = useState(0);
  const error = trace.errors.length > 0 ? nextError(trace, taken) : -1;

  useEffect(() => {
    if (direction === 0) return;
    const timer = setTimeout(() => advance(direction), millisecondsPerStep / speeds[speed]);
    return () => clearTimeout(timer);
  }, [direction, speed, taken, trace]);

  // Playing scrolls the editor, so it gives way to whoever goes there.
  useEffect(() => {
    const editor = editorView.peek()?.dom;
    const pause = (): void => setDirection(0);
    editor?.addEventListener('focusin', pause);
    return () => editor?.removeEventListener('focusin', pause);
  }, []);

  /** Playing rests at either end, and at an error, which takes a while to read. */
  function advance(by: number): void {
    const step = clamp(taken + by, 0, last);
    setDirection(step === 0 || step === last || step === error ? 0 : by);
    onSeek(step);
  }

  function go(step: number): void {
    setDirection(0);
    onSeek(clamp(step, 0, last));
  }

  const play = (by: number): void => (direction === by ? setDirection(0) : advance(by));
  const caret = (): number => editorView.peek()?.state.selection.main.from ?? 0;
  // Not `disabled`, which would drop the focus on reaching either end.
  const back = { 'aria-disabled': taken === 0 };
  const on = { 'aria-disabled': taken === last };

  return (
    <>
      <div class="transport">
        <IconButton icon={ChevronFirst} label="First step" {...back} onClick={() => go(0)} />
        <IconButton
          icon={direction < 0 ? Pause : Play}
          label={direction < 0 ? 'Pause' : 'Play backwards'}
          class="icon-only parser-mirrored"
          {...back}
          onClick={() => play(-1)}
        />
        <IconButton
          icon={ChevronLeft}
          label="Previous step"
          {...back}
          onClick={() => go(taken - 1)}
        />
        <IconButton icon={ChevronRight} label="Next step" {...on} onClick={() => go(taken + 1)} />
        <IconButton
          icon={direction > 0 ? Pause : Play}
          label={direction > 0 ? 'Pause' : 'Play'}
          {...on}
          onClick={() => play(1)}
        />
        <IconButton icon={ChevronLast} label="Last step" {...on} onClick={() => go(last)} />
        <Button
          variant="quiet"
          class="icon-only"
          title="Speed"
          aria-label={`Speed: ${speeds[speed]}×`}
          onClick={() => setSpeed((speed + 1) % speeds.length)}
        >
          {speeds[speed]}×
        </Button>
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
      </div>
      <Timeline label="Parser step" step={taken} last={last} onSeek={go} />
    </>
  );
}
