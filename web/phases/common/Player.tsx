import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button, IconButton } from '../../controls/Button.tsx';
import { editorView } from '../../state/editor.ts';
import { clamp } from './numbers.ts';
import { Timeline } from './Timeline.tsx';

const speeds = [1, 4, 16];
const millisecondsPerStep = 800;

interface PlayerProps {
  /** Names the slider. */
  label: string;
  taken: number;
  last: number;
  /** A step that takes a while to read, such as an error. Playing rests there. */
  restAt?: number;
  onSeek(step: number): void;
  /** More buttons. `go` pauses, and seeks. */
  shortcuts?(go: (step: number) => void): VNode;
}

/** Steps and plays, forwards and back, through the steps from 0 to `last`. */
export function Player({ label, taken, last, restAt, onSeek, shortcuts }: PlayerProps): VNode {
  const [direction, setDirection] = useState(0);
  const [speed, setSpeed] = useState(0);

  useEffect(() => {
    if (direction === 0) return;
    const timer = setTimeout(() => advance(direction), millisecondsPerStep / speeds[speed]);
    return () => clearTimeout(timer);
  }, [direction, speed, taken, last]);

  // Playing scrolls the editor, so it gives way to whoever goes there.
  useEffect(() => {
    const editor = editorView.peek()?.dom;
    const pause = (): void => setDirection(0);
    editor?.addEventListener('focusin', pause);
    return () => editor?.removeEventListener('focusin', pause);
  }, []);

  function advance(by: number): void {
    const step = clamp(taken + by, 0, last);
    setDirection(step === 0 || step === last || step === restAt ? 0 : by);
    onSeek(step);
  }

  function go(step: number): void {
    setDirection(0);
    onSeek(clamp(step, 0, last));
  }

  const play = (by: number): void => (direction === by ? setDirection(0) : advance(by));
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
          class="icon-only transport-mirrored"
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
        {shortcuts?.(go)}
      </div>
      <Timeline label={label} step={taken} last={last} onSeek={go} />
    </>
  );
}
