// biome-ignore-all lint/a11y: the linter cannot follow roles that are props; axe checks the result

import type { ComponentChildren, CSSProperties, HTMLAttributes, VNode } from 'preact';
import { useId, useLayoutEffect, useReducer, useRef, useState } from 'preact/hooks';
import { ListingFrame } from '../../listings/ListingFrame.tsx';
import { lineAt, type RowText, rangeInRow, wholeText } from './row-text.ts';
import type { Mark } from './spans.ts';
import { useKeptRows } from './use-kept-rows.ts';
import type { Reveal } from './use-link.ts';
import { useSize } from './use-size.ts';
import { useStable } from './use-stable.ts';
import { useVirtualRows } from './use-virtual-rows.ts';
import './rows.css';

export interface Row {
  content: ComponentChildren;
  mark?: Mark;
  attributes?: HTMLAttributes<HTMLDivElement>;
  /** What a click does besides selecting the row. */
  onClick?(): void;
  /**
   * Sums up `content` and `attributes`. While it stays the same the row is not drawn again, so
   * their handlers must not go out of date.
   */
  look?: string;
}

export interface RowListProps {
  role: 'grid' | 'listbox' | 'tree' | 'treegrid';
  label: string;
  class?: string;
  style?: CSSProperties;
  count: number;
  row(index: number): Row;
  /** The headings of a grid. */
  columns?: string[];
  /** The length in characters of the longest row, where rows may scroll sideways. */
  width?: number;
  /** Lets the whole list be searched, selected, copied and downloaded. */
  text?: RowText;
  /** A row to scroll to, and to put the keyboard's cursor on, whenever this object changes. */
  reveal?: Reveal;
  /** The pointer is over a row, or has left (-1). */
  onHover?(index: number): void;
  /** The cursor was moved to a row, by a key or a click. */
  onSelect?(index: number): void;
  /** Enter or a double click. */
  onOpen?(index: number): void;
  /** Gives the row that another key leads to, or nothing if the key has no meaning here. */
  onKey?(key: string, index: number): number | undefined;
}

const rowRoles = { grid: 'row', treegrid: 'row', listbox: 'option', tree: 'treeitem' } as const;
const usualRowHeight = 22;

/** Any number of one-line rows, of which only those in view exist. It is one stop for Tab. */
export function RowList(props: RowListProps): VNode {
  const { role, count, columns, reveal } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const ruler = useRef<HTMLDivElement>(null);
  const rowHeight = useSize(ruler).height || usualRowHeight;
  const { drawn: inView, scrollToPixel, wasShowing } = useVirtualRows(scroller, count, rowHeight);
  const [wanted, setCursor] = useState(0);
  const cursor = Math.min(wanted, count - 1);
  const [found, setFound] = useState(-1);
  const headingRows = columns ? 1 : 0;

  const pageHeight = (): number => (scroller.current?.clientHeight ?? 0) - headingRows * rowHeight;

  /** Scrolls no further than it must, or if `roomy` leaves some rows above as context. */
  function scrollTo(first: number, last: number, roomy: boolean): void {
    const element = scroller.current;
    if (!element) return;
    const top = first * rowHeight;
    if (wasShowing(top, (last + 1 + headingRows) * rowHeight)) return;
    const spare = Math.max(0, pageHeight() - (last - first + 1) * rowHeight);
    if (element.scrollTop <= top && element.scrollTop >= top - spare) return;
    if (roomy) scrollToPixel(top - Math.round(spare / 3 / rowHeight) * rowHeight);
    else scrollToPixel(element.scrollTop > top ? top : top - spare);
  }

  // Rows that are about to be scrolled far away are not worth drawing first.
  const revealed = useRef<Reveal>(undefined);
  const [, redraw] = useReducer((times: number, _: unknown) => times + 1, 0);
  const isJumping =
    reveal !== revealed.current && reveal && reveal.row >= 0 && !inView.includes(reveal.row);

  useLayoutEffect(() => {
    revealed.current = reveal;
    if (!reveal || reveal.row < 0) return;
    if (isJumping) redraw(reveal);
    setCursor(reveal.row);
    scrollTo(reveal.row, reveal.last ?? reveal.row, true);
  }, [reveal, rowHeight]);

  function select(index: number): void {
    const row = Math.max(0, Math.min(index, count - 1));
    setCursor(row);
    scrollTo(row, row, false);
    props.onSelect?.(row);
  }

  function revealText(start: number, length: number, whole: string): Range | undefined {
    const { line, lineStart } = lineAt(whole, start);
    const element = scroller.current;
    if (line < headingRows || !element) return undefined;
    const row = props.text?.rowOf?.(line - headingRows) ?? line - headingRows;
    setFound(row);
    setCursor(row);
    // The search box covers the ends of the first two rows in view.
    scrollTo(Math.max(0, row - 2), row, true);
    const drawn = document.getElementById(`${id}-${row}`);
    const wanted = whole.slice(start, start + length);
    const range = drawn ? rangeInRow(drawn, whole.slice(lineStart, start), wanted) : undefined;
    if (!range) return undefined;
    const view = element.getBoundingClientRect();
    const { left, right } = range.getBoundingClientRect();
    if (left < view.left || right > view.right)
      element.scrollLeft += left - view.left - view.width / 3;
    return range;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (count === 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const page = Math.max(1, Math.floor(pageHeight() / rowHeight) - 1);
    const moves: Record<string, number | undefined> = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      PageDown: cursor + page,
      PageUp: cursor - page,
      Home: 0,
      End: count - 1,
      Enter: cursor,
    };
    const next = moves[event.key] ?? props.onKey?.(event.key, cursor);
    if (next === undefined) return;
    event.preventDefault();
    select(next);
    if (event.key === 'Enter') props.onOpen?.(next);
  }

  const hover = useStable((index: number) => props.onHover?.(index));
  const open = useStable((index: number) => props.onOpen?.(index));
  const click = useStable((index: number) => {
    select(index);
    props.row(index).onClick?.();
  });

  const keep = useKeptRows();

  function drawRow(index: number): VNode {
    const { content, mark, attributes, look } = props.row(index);
    const isCursor = index === cursor;
    const isFound = index === found;
    const setSize = role === 'listbox' ? count : undefined;
    return keep(
      index,
      look === undefined ? undefined : [look, mark, isCursor, isFound, setSize, rowHeight],
      () => (
        <div
          key={index}
          id={`${id}-${index}`}
          role={rowRoles[role]}
          {...(columns ? { 'aria-rowindex': index + 2 } : { 'aria-posinset': index + 1 })}
          aria-setsize={setSize}
          aria-selected={mark !== undefined}
          data-mark={mark}
          data-cursor={isCursor || undefined}
          data-found={isFound || undefined}
          {...attributes}
          class={`rows-row ${attributes?.class ?? ''}`}
          style={{ top: `${index * rowHeight}px` }}
          // Not on entering: rows also come under a resting pointer when the list scrolls.
          onPointerMove={(event) => event.pointerType !== 'touch' && hover(index)}
          onClick={() => click(index)}
          onDblClick={() => open(index)}
        >
          {content}
        </div>
      ),
    );
  }

  // Screen readers need the cursor's row to exist even when it has scrolled away.
  const drawn =
    cursor < 0 || inView.includes(cursor) ? inView : [...inView, cursor].sort((a, b) => a - b);

  const list = (
    <div
      ref={scroller}
      class={`rows ${props.class ?? ''}`}
      style={props.style}
      role={role}
      tabIndex={0}
      aria-label={props.label}
      aria-rowcount={columns && count + 1}
      aria-multiselectable
      aria-activedescendant={cursor < 0 ? undefined : `${id}-${cursor}`}
      onKeyDown={onKeyDown}
      onPointerLeave={() => props.onHover?.(-1)}
    >
      <div ref={ruler} class="rows-ruler" />
      {columns && (
        <div class="rows-headings" role="row" aria-rowindex={1}>
          {columns.map((heading) => (
            <span key={heading} role="columnheader">
              {heading}
            </span>
          ))}
        </div>
      )}
      <div
        class="rows-body"
        style={{ height: `${count * rowHeight}px`, minWidth: `${props.width ?? 0}ch` }}
      >
        {!isJumping && drawn.map(drawRow)}
      </div>
    </div>
  );

  const { text } = props;
  if (!text) return list;
  return (
    <ListingFrame
      name={text.name}
      fileEnding={text.fileEnding}
      version={text.version}
      layout={count}
      text={() => wholeText(text, columns)}
      reveal={revealText}
      conceal={() => setFound(-1)}
    >
      {list}
    </ListingFrame>
  );
}
