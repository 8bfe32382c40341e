/** What the debugger adds to the editor. It draws straight from the signals. */
import {
  type Extension,
  Prec,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import {
  Decoration,
  EditorView,
  GutterMarker,
  gutter,
  gutterLineClass,
  type ViewUpdate,
} from '@codemirror/view';
import { computed } from '@preact/signals';
import { formatCount } from '../common/text.ts';
import { paused, timeline } from './session.ts';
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

const arrow = new (class extends GutterMarker {
  override elementClass = 'step-arrow';
})();

function arrowIn(doc: Text): RangeSet<GutterMarker> {
  const line = currentLine.peek()?.line;
  if (line === undefined || line > doc.lines) return RangeSet.empty;
  return RangeSet.of(arrow.range(doc.line(line).from));
}

const stepArrow = StateField.define({
  create: ({ doc }) => arrowIn(doc),
  update: (_, { newDoc }) => arrowIn(newDoc),
  provide: (field) => gutterLineClass.from(field),
});

const lineShading = EditorView.decorations.of(({ state }) => {
  const current = currentLine.peek();
  if (!current || current.line > state.doc.lines) return Decoration.none;
  const shade = Decoration.line({ class: `step-line step-line-${current.kind}` });
  return Decoration.set(shade.range(state.doc.line(current.line).from));
});

export const stepping: Extension = [stepArrow, lineShading];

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
