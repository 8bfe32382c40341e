import type { VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isCurrent, useQuery } from '../../compiler/query.ts';
import { Segmented } from '../../controls/Segmented.tsx';
import { scale } from '../../state/settings.ts';
import { clamp } from '../common/numbers.ts';
import { spanAt } from '../common/spans.ts';
import { useSize } from '../common/use-size.ts';
import { Forest } from './Forest.tsx';
import { GrammarView } from './GrammarView.tsx';
import { pointAtStep } from './link.ts';
import { Narration } from './Narration.tsx';
import { Player } from './Player.tsx';
import type { Parse } from './parse.ts';
import { StackStrip } from './StackStrip.tsx';
import { StateView } from './StateView.tsx';
import { state } from './state.ts';
import { momentAt } from './trace.ts';

const views = [
  { value: 'forest', label: 'Forest' },
  { value: 'state', label: 'State' },
  { value: 'grammar', label: 'Grammar' },
];

export function Stepper({ parse }: { parse: Parse }): VNode {
  const { trace, grammar } = parse;
  const taken = clamp(state.value.step, 0, trace.steps.action.length);
  const moment = useMemo(() => momentAt(trace, taken), [trace, taken]);

  const root = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(root);
  const roomy = width >= 640 * scale.value && height >= 420 * scale.value;
  const view = views.find(({ value }) => value === state.value.view)?.value ?? 'forest';
  const shows = (name: string): boolean => roomy || view === name;

  // Laying out a long program's forest gets a task of its own, once the rest is on the page.
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(true));
    return () => clearTimeout(timer);
  }, []);

  const wanted = shows('state') || shows('grammar');
  const asked = useQuery('parserState', wanted && isCurrent(parse) ? { entry: moment.top } : null);
  const automaton = asked?.revision === parse.revision ? asked : undefined;
  // Between reductions, the rule in hand is the first that the state is in the middle of.
  const rule =
    moment.last?.action === 'reduce'
      ? moment.last.detail
      : (automaton?.value.items.find((item) => item.kernel)?.rule ?? -1);

  function seek(step: number): void {
    state.value = { ...state.value, step };
    const { last, top } = momentAt(trace, step);
    const span = last?.action === 'error' ? trace.errors[last.detail] : spanAt(trace.entries, top);
    if (isCurrent(parse)) pointAtStep(span ?? { start: 0, end: 0 });
  }

  return (
    <div ref={root} class="parser" data-roomy={roomy || undefined}>
      <div class="toolbar">
        <Player trace={trace} taken={taken} onSeek={seek} />
        {!roomy && (
          <Segmented
            label="View of the parser"
            options={views}
            value={view}
            onChange={(chosen) => {
              state.value = { ...state.value, view: chosen };
            }}
          />
        )}
      </div>
      <div class="parser-body">
        <div class="parser-now">
          <Narration parse={parse} moment={moment} />
          <StackStrip parse={parse} moment={moment} />
        </div>
        {shows('forest') &&
          (settled ? <Forest parse={parse} moment={moment} /> : <div class="canvas" />)}
        {shows('state') && <StateView parse={parse} moment={moment} answer={automaton} />}
        {shows('grammar') && <GrammarView grammar={grammar} current={rule} />}
      </div>
    </div>
  );
}
