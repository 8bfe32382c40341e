import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { RoutineSummary } from '../../../wasm_runtime/compiler/results.ts';
import { type Answer, isCurrent, useQuery } from '../../compiler/query.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { panelState } from '../../state/panels.ts';
import { Picker } from '../common/Picker.tsx';
import { columnsOf } from '../common/spans.ts';
import { countOf } from '../common/text.ts';
import { routineAtHighlight, useFollowedRoutine } from '../common/use-followed-routine.ts';
import { FlowDrawing } from './FlowDrawing.tsx';

const state = panelState('Flow', { routine: '' });

interface RoutineFlowProps {
  answer: Answer<'routines'>;
  routines: RoutineSummary[];
}

export function RoutineFlow({ answer, routines }: RoutineFlowProps): VNode {
  const names = useMemo(() => routines.map(({ name }) => name), [routines]);
  const spans = useMemo(() => columnsOf(routines), [routines]);
  function choose(routine: number): void {
    state.value = { routine: names[routine] };
  }
  const hovered = useFollowedRoutine('Flow', answer, spans, choose);
  const routine = hovered >= 0 ? hovered : Math.max(0, names.indexOf(state.value.routine));

  // Until a routine is chosen, the one at the cursor is the likeliest.
  useLayoutEffect(() => {
    const atCursor = routineAtHighlight(spans);
    if (state.peek().routine === '' && atCursor >= 0) choose(atCursor);
  }, []);

  // A routine's number means something only in the revision that listed it.
  const asked = useQuery('flow', isCurrent(answer) ? { routine } : null);
  const shown = useRef<Answer<'flow'>>(undefined);
  if (asked?.value) shown.current = asked;
  const flow = shown.current;
  const unreachable = flow?.value?.blocks.slice(2).filter((block) => !block.reachable).length;

  return (
    <>
      <div class="toolbar">
        <Picker label="Routine" options={names} chosen={routine} onChoose={choose} />
        <span class="spacer" />
        {flow?.value && (
          <span class="muted">
            {countOf(flow.value.blocks.length, 'block')}, {countOf(flow.value.edges.length, 'edge')}
            {unreachable ? <span class="flow-warning">, {unreachable} unreachable</span> : null}
          </span>
        )}
      </div>
      {flow?.value ? (
        <FlowDrawing answer={flow} graph={flow.value} routine={names[flow.request.routine] ?? ''} />
      ) : (
        <Loading />
      )}
    </>
  );
}
