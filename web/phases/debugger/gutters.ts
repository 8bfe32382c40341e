/** What the debugger adds to the editor. It draws straight from the signals. */
import { type Extension, Prec, StateEffect } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutter, type ViewUpdate } from '@codemirror/view';
import { computed } from '@preact/signals';
import { formatCount } from '../common/text.ts';
import { paused, timeline } from './session.ts';
import { breakpoints, setBreakpoints, toggleBreakpoint } from './state.ts';
import './gutters.css';

/** Tells the editor that the signals have changed. */
export const redraw = StateEffect.define<null>();

const wantsRedraw = ({ transactions }: ViewUpdate): boolean =>
  transactions.some(({ effects }) => effects.some((effect) => effect.is(redraw)));

/** The line of the call on show, and what is happening there. */
export const currentLine = computed(() => {
  if (!paused.value) return undefined;
  const { snapshot, frame } = paused.value;
  const line = snapshot.stack[frame]?.location.line;
  if (line === undefined || snapshot.ending?.kind === 'finished') return undefined;
  return {
    line,
    kind: frame > 0 ? 'caller' : snapshot.ending?.kind === 'failed' ? 'failed' : 'next',
  };
});

export const lineCounts = computed(() => {
  const counts = timeline.value?.lineCounts ?? [];
  const most = counts.reduce((high, { count }) => Math.max(high, count), 1);
  return { most, of: new Map(counts.map(({ line, count }) => [line, count])) };
});

class Marker extends GutterMarker {
  constructor(
    private readonly look: string,
    private readonly text = '',
    private readonly heat = 0,
  ) {
    super();
  }

  override eq(other: Marker): boolean {
    return other.look === this.look && other.text === this.text && other.heat === this.heat;
  }

  override toDOM(): Node {
    const element = document.createElement('div');
    element.className = this.look;
    element.textContent = this.text;
    element.style.setProperty('--heat', String(this.heat));
    return element;
  }
}

const breakpointGutter = gutter({
  class: 'breakpoint-gutter',
  renderEmptyElements: true,
  lineMarkerChange: wantsRedraw,
  lineMarker({ state }, { from }) {
    const { number } = state.doc.lineAt(from);
    const looks = [
      ...(breakpoints.peek().has(number) ? ['breakpoint'] : []),
      ...(currentLine.peek()?.line === number ? ['step-arrow'] : []),
    ];
    return looks.length > 0 ? new Marker(looks.join(' ')) : null;
  },
  domEventHandlers: {
    click({ state }, { from }) {
      toggleBreakpoint(state.doc.lineAt(from).number);
      return true;
    },
  },
});

/** A breakpoint stays with the first character of its line's text. */
function moveBreakpoints({ docChanged, changes, startState, state }: ViewUpdate): void {
  if (!docChanged || breakpoints.peek().size === 0) return;
  const moved = [...breakpoints.peek()].flatMap((number) => {
    if (number > startState.doc.lines) return [];
    const { from, to, text } = startState.doc.line(number);
    const start = changes.mapPos(to - text.trimStart().length, 1);
    const isDeleted =
      changes.touchesRange(from, to) && from < to && changes.mapPos(to, -1) <= start;
    return isDeleted ? [] : state.doc.lineAt(start).number;
  });
  setBreakpoints(moved);
}

const lineShading = EditorView.decorations.of(({ state }) => {
  const current = currentLine.peek();
  if (!current || current.line > state.doc.lines) return Decoration.none;
  const shade = Decoration.line({ class: `step-line step-line-${current.kind}` });
  return Decoration.set(shade.range(state.doc.line(current.line).from));
});

export const stepping: Extension = [
  Prec.high(breakpointGutter),
  lineShading,
  EditorView.updateListener.of(moveBreakpoints),
];

export const countGutter: Extension = Prec.low(
  gutter({
    class: 'count-gutter',
    lineMarkerChange: wantsRedraw,
    lineMarker({ state }, { from }) {
      const { of, most } = lineCounts.peek();
      const count = of.get(state.doc.lineAt(from).number);
      if (count === undefined) return null;
      return new Marker(
        'line-count',
        `${formatCount(count)}×`,
        Math.log1p(count) / Math.log1p(most),
      );
    },
  }),
);
