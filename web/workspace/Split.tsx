import type { Signal } from '@preact/signals';
import type { ComponentChild, JSX } from 'preact';
import { useRef } from 'preact/hooks';

interface SplitProps {
  direction: 'row' | 'column';
  /** Names the handle. */
  label: string;
  share: Signal<number>;
  /** The second pane takes only the room that it needs, and there is no handle. */
  folded?: boolean;
  /** The least height of the second pane, as a CSS length. */
  least?: string;
  /** If one is missing, the other takes all the room. */
  children: [ComponentChild, ComponentChild];
}

const SMALLEST = 0.1;
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowLeft: -0.03,
  ArrowUp: -0.03,
  ArrowRight: 0.03,
  ArrowDown: 0.03,
  Home: -1,
  End: 1,
};

/** Two panes and a handle between them, for the pointer or the arrow keys. */
export function Split({
  direction,
  label,
  share,
  folded,
  least,
  children,
}: SplitProps): JSX.Element {
  const [first, second] = children;
  const box = useRef<HTMLDivElement>(null);
  const isSplit = Boolean(first && second) && !folded;

  function resize(wanted: number): void {
    share.value = Math.min(1 - SMALLEST, Math.max(SMALLEST, wanted));
  }

  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!box.current || !(currentTarget as Element).hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = box.current.getBoundingClientRect();
    resize(direction === 'row' ? (clientX - left) / width : (clientY - top) / height);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    resize(share.value + step);
  }

  const part = (child: ComponentChild, size: number, isSecond = false): ComponentChild =>
    child && (
      <div
        class={isSecond && folded ? 'split-part folded' : 'split-part'}
        style={isSplit ? { flexGrow: size, minHeight: isSecond ? least : undefined } : undefined}
      >
        {child}
      </div>
    );

  return (
    <div class="split" data-direction={direction} ref={box}>
      {part(first, share.value)}
      {isSplit && (
        <hr
          class="split-handle"
          tabIndex={0}
          aria-label={label}
          aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
          aria-valuenow={Math.round(share.value * 100)}
          onPointerDown={(event) => {
            event.preventDefault();
            event.currentTarget.setPointerCapture(event.pointerId);
          }}
          onPointerMove={drag}
          onKeyDown={onKeyDown}
        />
      )}
      {part(second, 1 - share.value, true)}
    </div>
  );
}
