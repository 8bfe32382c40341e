import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Row, RowList } from '../common/RowList.tsx';
import { columnsOf, innermost, matchRow } from '../common/spans.ts';
import { countOf } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';
import { type Paused, showFrame } from './session.ts';

export function CallStack({ paused }: { paused: Paused }): VNode {
  const { stack, depth } = paused.snapshot;
  const spans = useMemo(() => columnsOf(stack.map(({ location }) => location)), [stack]);
  const link = useLink('Debugger', paused, spans, (target) => matchRow(innermost(spans, target)));
  const reveal = useMemo(() => ({ row: 0 }), [stack]);
  const hidden = depth - stack.length;

  function row(frame: number): Row {
    if (frame === stack.length)
      return { content: `and ${countOf(hidden, 'more call')}`, attributes: { class: 'rows-note' } };
    const { routine, parameters, location } = stack[frame];
    const call = `${routine}(${parameters})`;
    const content = (
      <>
        <span class="debugger-call" title={call}>
          {routine}
          <span class="muted">({parameters})</span>
        </span>
        <span class="rows-note"> line {location.line}</span>
      </>
    );
    return { content, mark: frame === paused.frame ? 'whole' : undefined };
  }

  const lines = (): string[] => [
    ...stack.map((call) => `${call.routine}(${call.parameters}) line ${call.location.line}`),
    ...(hidden > 0 ? [`and ${countOf(hidden, 'more call')}`] : []),
  ];

  function onSelect(frame: number): void {
    if (frame === stack.length) return;
    link.onSelect(frame);
    void showFrame(frame);
  }

  return (
    <div class="debugger-stack">
      <p class="debugger-heading">Call stack</p>
      <RowList
        role="listbox"
        label="Call stack"
        count={stack.length + (hidden > 0 ? 1 : 0)}
        row={row}
        text={{ name: 'the call stack', fileEnding: '-calls.txt', version: stack, lines }}
        reveal={reveal}
        onHover={link.onHover}
        onSelect={onSelect}
        onOpen={link.onOpen}
      />
    </div>
  );
}
