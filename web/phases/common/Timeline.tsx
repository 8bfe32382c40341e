import type { VNode } from 'preact';
import { formatCount } from './text.ts';
import './timeline.css';

interface TimelineProps {
  label: string;
  step: number;
  last: number;
  /** Whether there may be steps after `last`. */
  open?: boolean;
  onSeek(step: number): void;
}

/** A slider over the steps from 0 to `last`. */
export function Timeline({ label, step, last, open, onSeek }: TimelineProps): VNode {
  const total = formatCount(last) + (open ? '+' : '');
  return (
    <div class="timeline">
      <input
        type="range"
        aria-label={label}
        aria-valuetext={`Step ${formatCount(step)} of ${total}`}
        min={0}
        max={last}
        value={step}
        style={{ '--done': step / Math.max(1, last) }}
        onInput={(event) => onSeek(event.currentTarget.valueAsNumber)}
      />
      {/* Its width is fixed, or the slider would move under the pointer that drags it. */}
      <span class="timeline-count" style={{ minWidth: `${2 * total.length + 1.5}ch` }}>
        {`${formatCount(step)} / ${total}`}
      </span>
    </div>
  );
}
