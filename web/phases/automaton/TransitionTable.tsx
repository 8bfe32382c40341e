import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { columnsOf, targetsOf } from '../../../wasm_runtime/workbench/automata.ts';
import type { Automaton, Characters } from '../../../wasm_runtime/workbench/patterns.ts';
import { ListingFrame } from '../../listings/ListingFrame.tsx';
import { lineAt } from '../common/row-text.ts';
import { formatCount } from '../common/text.ts';
import { useWindow } from '../drawing/use-window.ts';
import { type DrawnState, tinted } from './picture.ts';
import './drawing.css';
import './table.css';

/** Enough for the largest of our scanners. */
const MOST_ROWS = 250;
const MOST_COLUMNS = 120;

interface TransitionTableProps {
  automaton: Automaton;
  label: string;
  /** The states to list, in order; by default all. */
  rows?: number[];
  /** The state whose row is kept in view. */
  focus: number;
  state(id: number): Omit<DrawnState, 'id'>;
  /** A column about each state, before those of the characters. */
  detail?: { heading: string; of(id: number): string };
  /** Whether a construction has come as far as this edge. By default it has. */
  has?(from: number, to: number): boolean;
  isMarked?(from: number, column: Characters, targets: number[]): boolean;
}

/** A row for each state and a column for each class of characters. */
export function TransitionTable(props: TransitionTableProps): VNode {
  const { automaton, focus, state, detail, has = () => true } = props;
  const all = useMemo(() => props.rows ?? [...automaton.states.keys()], [automaton, props.rows]);
  const [found, setFound] = useState<number>();
  const first = useWindow(0, all.length, MOST_ROWS, found ?? all.indexOf(focus));
  const rows = all.slice(first, first + MOST_ROWS);
  const allColumns = useMemo(() => columnsOf(automaton), [automaton]);
  const columns = allColumns.slice(0, MOST_COLUMNS);
  const cells = useMemo(
    () => rows.map((id) => columns.map((column) => targetsOf(automaton, id, column))),
    [automaton, all, first],
  );

  const headings = ['State', 'Accepts', ...(detail ? [detail.heading] : [])];
  const acceptsText = (id: number): string | undefined =>
    state(id).accepts === '' ? 'yes' : state(id).accepts;
  const cellText = (from: number, targets: number[]): string =>
    targets.flatMap((to) => (has(from, to) ? state(to).title : [])).join(' ');

  function text(): string {
    const lines = all.map((id) => [
      state(id).title,
      acceptsText(id),
      ...(detail ? [detail.of(id)] : []),
      ...allColumns.map((column) => cellText(id, targetsOf(automaton, id, column))),
    ]);
    const top = [...headings, ...allColumns.map(({ label }) => label)];
    return [top, ...lines].map((line) => `${line.join('\t')}\n`).join('');
  }

  const scroller = useRef<HTMLDivElement>(null);
  const followed = useRef<Element | null>(null);
  useLayoutEffect(() => {
    const find = (selector: string): Element | null =>
      scroller.current?.querySelector(selector) ?? null;
    const cell = find('td[data-marked]') ?? find('tr[aria-current] th');
    if (cell !== followed.current) scrollTo(scroller.current, cell);
    followed.current = cell;
  });

  function reveal(start: number, _length: number, whole: string): Range | undefined {
    const { line, lineStart } = lineAt(whole, start);
    setFound(Math.max(line - 1, 0));
    const row = scroller.current?.querySelector(line === 0 ? 'tr' : `[data-id="${all[line - 1]}"]`);
    const cell = row?.children[whole.slice(lineStart, start).split('\t').length - 1];
    if (!cell) return undefined;
    scrollTo(scroller.current, cell);
    const range = new Range();
    range.selectNodeContents(cell);
    return range;
  }

  function drawRow(id: number, index: number): VNode {
    const { title, look, tint } = state(id);
    return (
      <tr key={id} data-id={id} aria-current={id === focus || undefined} data-look={look}>
        <th scope="row" {...tinted(tint)}>
          {id === 0 ? `→ ${title}` : title}
        </th>
        <td class="transitions-accepts">{acceptsText(id)}</td>
        {detail && <td class="transitions-detail">{detail.of(id)}</td>}
        {cells[index].map((targets, column) => (
          <td data-marked={props.isMarked?.(id, columns[column], targets) || undefined}>
            {cellText(id, targets)}
          </td>
        ))}
      </tr>
    );
  }

  const part = [
    rows.length < all.length && `${rows.length} of ${formatCount(all.length)} states`,
    columns.length < allColumns.length && `${columns.length} of ${allColumns.length} columns`,
  ].filter(Boolean);

  return (
    <ListingFrame
      name="the table"
      fileEnding="-transitions.tsv"
      version={all}
      text={text}
      reveal={reveal}
      conceal={() => setFound(undefined)}
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <div ref={scroller} class="transitions" tabIndex={0}>
        <table aria-label={props.label}>
          {part.length > 0 && <caption>This is {part.join(' and ')}. A download has all.</caption>}
          <thead>
            <tr>
              {headings.map((heading) => (
                <th scope="col" class="transitions-heading">
                  {heading}
                </th>
              ))}
              {columns.map(({ label }) => (
                <th scope="col">{label}</th>
              ))}
            </tr>
          </thead>
          <tbody>{rows.map(drawRow)}</tbody>
        </table>
      </div>
    </ListingFrame>
  );
}

/** Centres a cell that is out of view. `scrollIntoView` would move the page too. */
function scrollTo(scroller: HTMLElement | null, cell: Element | null): void {
  if (!scroller || !cell) return;
  const [view, box] = [scroller.getBoundingClientRect(), cell.getBoundingClientRect()];
  if (box.top < view.top + box.height || box.bottom > view.bottom - box.height / 2) {
    scroller.scrollTop += box.top - (view.top + view.height / 2);
  }
  if (cell.previousSibling && (box.left < view.left + view.width / 3 || box.right > view.right)) {
    scroller.scrollLeft += box.left - (view.left + view.width / 2);
  }
}
