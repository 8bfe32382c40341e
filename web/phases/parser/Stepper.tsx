import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { isCurrent } from '../../compiler/query.ts';
import { clamp } from '../common/numbers.ts';
import { spanAt } from '../common/spans.ts';
import { Forest } from './Forest.tsx';
import { GrammarView } from './GrammarView.tsx';
import { pointAtStep } from './link.ts';
import { Narration } from './Narration.tsx';
import { ParserPlayer } from './ParserPlayer.tsx';
import type { Parse } from './parse.ts';
import { StackStrip } from './StackStrip.tsx';
import { StateView } from './StateView.tsx';
import { momentAt } from './trace.ts';
import { useStateOnTop } from './use-state-on-top.ts';
import { type ParserPosition, useViews } from './use-views.tsx';

const views = [
  { value: 'forest', label: 'Forest' },
  { value: 'state', label: 'State' },
  { value: 'grammar', label: 'Grammar' },
];

interface StepperProps {
  parse: Parse;
  position: ParserPosition;
}

export function Stepper({ parse, position }: StepperProps): VNode {
  const { trace, grammar } = parse;
  const taken = clamp(position.value.step, 0, trace.steps.action.length);
  const moment = useMemo(() => momentAt(trace, taken), [trace, taken]);

  const { root, roomy, shows, chooser } = useViews(views, position);

  const wanted = shows('state') || shows('grammar');
  const automaton = useStateOnTop(parse, wanted ? moment.top : undefined);
  // Between reductions, the rule in hand is the first that the state is in the middle of.
  const rule =
    moment.last?.action === 'reduce'
      ? moment.last.detail
      : (automaton?.items.find((item) => item.kernel)?.rule ?? -1);

  function seek(step: number): void {
    position.value = { ...position.value, step };
    const { last, top } = momentAt(trace, step);
    const { errors, entries } = parse.places;
    const span = last?.action === 'error' ? errors[last.detail] : spanAt(entries, top);
    if (isCurrent(parse)) pointAtStep(span ?? { start: 0, end: 0 }, parse.panel);
  }

  return (
    <div ref={root} class="parser" data-roomy={roomy || undefined}>
      <div class="toolbar">
        <ParserPlayer parse={parse} taken={taken} onSeek={seek} />
        {chooser}
      </div>
      <div class="parser-body">
        <div class="parser-now">
          <Narration parse={parse} moment={moment} />
          <StackStrip parse={parse} moment={moment} />
        </div>
        {shows('forest') && <Forest parse={parse} taken={taken} />}
        {shows('state') && <StateView parse={parse} moment={moment} state={automaton} />}
        {shows('grammar') && <GrammarView grammar={grammar} current={rule} />}
      </div>
    </div>
  );
}
