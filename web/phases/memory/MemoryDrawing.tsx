// biome-ignore-all lint/a11y: the linter knows neither SVG's roles nor a list box's one tab stop
import type { VNode } from 'preact';
import { useEffect, useId, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Picture } from '../../../wasm_runtime/debug/memory/picture.ts';
import { highlight, revealInSource, setHighlight } from '../../state/highlight.ts';
import { endOwnHover } from '../common/use-link.ts';
import { useSize } from '../common/use-size.ts';
import { type Box, grow } from '../drawing/geometry.ts';
import { itemAfterKey } from './cursor.ts';
import { fitDrawing, PADDING } from './fit.ts';
import { Legend } from './Legend.tsx';
import { Shapes } from './Shapes.tsx';
import type { Item } from './scene.ts';
import { openGap } from './state.ts';

const ORIGIN = 'Memory';

/** The picture at the panel's width. It scrolls rather than pans, so that it stays put between steps. */
export function MemoryDrawing({ picture }: { picture: Picture }): VNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const [wanted, setCursor] = useState(0);

  // The page's text is enlarged for a presentation, and the picture with it.
  const zoom = scroller.current
    ? Number.parseFloat(getComputedStyle(scroller.current).fontSize) / 13
    : 1;
  const { drawing, scale } = useMemo(() => fitDrawing(picture, size, zoom), [picture, size, zoom]);
  const view = grow(drawing.bounds, PADDING);
  const { items, shapes } = drawing.scene;
  const cursor = Math.min(wanted, items.length - 1);

  function reveal(box: Box): void {
    const element = scroller.current;
    if (!element) return;
    const { x, y, width, height } = grow(box, PADDING);
    const [left, top] = [(x - view.x) * scale, (y - view.y) * scale];
    element.scrollLeft = Math.min(
      left,
      Math.max(element.scrollLeft, left + width * scale - element.clientWidth),
    );
    element.scrollTop = Math.min(
      top,
      Math.max(element.scrollTop, top + height * scale - element.clientHeight),
    );
  }

  // Opening a gap also makes a new picture, and must not scroll away from it.
  const hasOpened = useRef(false);
  useLayoutEffect(() => {
    if (!hasOpened.current) {
      reveal(drawing.current);
      const active = items.findLast(({ isActive }) => isActive);
      if (active) reveal(active.box);
    }
    hasOpened.current = false;
  }, [drawing, size.height]);
  useEffect(() => () => endOwnHover(ORIGIN), []);

  function point({ declaration }: Item, kind: 'hover' | 'cursor'): void {
    if (declaration) setHighlight({ span: declaration, origin: ORIGIN, kind });
    else endOwnHover(ORIGIN);
  }

  function select(index: number): void {
    setCursor(index);
    reveal(items[index].box);
    point(items[index], 'cursor');
  }

  function open({ opens, declaration }: Item): void {
    hasOpened.current = opens !== undefined;
    if (opens) openGap(opens);
    else if (declaration) revealInSource(declaration, { focus: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const next = itemAfterKey(
      event.key,
      items.map(({ box }) => box),
      cursor,
    );
    if (next !== undefined) select(next);
    else if (event.key === 'Enter') open(items[cursor]);
    else return;
    event.preventDefault();
  }

  const pointed = highlight.value?.origin === ORIGIN ? undefined : highlight.value?.span;
  const isPointedAt = ({ declaration }: Item): boolean =>
    declaration !== undefined &&
    declaration.start === pointed?.start &&
    declaration.end === pointed.end;

  return (
    <>
      <div
        ref={scroller}
        class="memory"
        role="listbox"
        tabIndex={0}
        aria-label="Calls and variables"
        aria-activedescendant={`${id}-${cursor}`}
        onKeyDown={onKeyDown}
      >
        <svg
          class="drawing"
          role="presentation"
          viewBox={`${view.x} ${view.y} ${view.width} ${view.height}`}
          width={Math.floor(view.width * scale)}
          height={Math.floor(view.height * scale)}
        >
          <g aria-hidden="true">
            <Shapes shapes={shapes} />
          </g>
          {items.map((item, index) => (
            <rect
              key={index}
              id={`${id}-${index}`}
              class="memory-item"
              role="option"
              aria-label={item.label}
              aria-selected={index === cursor}
              data-mark={isPointedAt(item) || undefined}
              {...item.box}
              onPointerEnter={(event) => event.pointerType !== 'touch' && point(item, 'hover')}
              onPointerLeave={() => endOwnHover(ORIGIN)}
              onClick={() => (item.opens ? open(item) : select(index))}
              onDblClick={() => item.opens || open(item)}
            >
              <title>{item.label}</title>
            </rect>
          ))}
        </svg>
      </div>
      <Legend drawing={drawing} />
    </>
  );
}
