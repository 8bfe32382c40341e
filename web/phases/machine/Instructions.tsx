import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { MachineView } from '../../../wasm_runtime/debug/machine/view.ts';
import { setHighlight } from '../../state/highlight.ts';
import { CodeLine } from '../code/CodeLine.tsx';
import { watSyntax } from '../code/syntax.ts';
import { Lines } from '../common/lines.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { matchConstruct, spanAt } from '../common/spans.ts';
import { formatCount } from '../common/text.ts';
import { useLink } from '../common/use-link.ts';
import type { Paused } from '../debugger/session.ts';

const ORIGIN = 'Machine';
/** How many lines after the next instruction are kept in view. */
const LINES_AHEAD = 4;

/** The running function, with an arrow at its next instruction. */
export function Instructions({ now, view }: { now: Paused; view: MachineView }): VNode {
  const { listing, line, calls, depth } = view;
  const lines = useMemo(() => new Lines(listing.text), [listing]);
  const { match, ...link } = useLink(ORIGIN, now, listing, (target) =>
    matchConstruct(listing, target),
  );
  const reveal = useMemo(() => ({ row: line, last: line + LINES_AHEAD }), [view]);

  // The source follows the expression that is being worked out.
  useLayoutEffect(() => {
    const span = view.next && view.instruction > 0 && spanAt(listing, line);
    if (span) setHighlight({ span, origin: ORIGIN, kind: 'cursor' });
  }, [view]);

  const row = (index: number): Row => ({
    mark: index === line ? undefined : match.mark(index) && 'part',
    attributes: index === line ? { 'aria-current': 'step' } : undefined,
    content: <CodeLine text={lines.at(index)} syntax={watSyntax} />,
  });
  const hidden = depth - calls.length;

  return (
    <div class="machine-section machine-code">
      <div class="machine-heading">
        {[...(hidden > 0 ? [`${formatCount(hidden)} more`] : []), ...calls].join(' › ')}
      </div>
      <RowList
        role="listbox"
        label="Instructions"
        count={lines.count}
        width={lines.width + 5}
        row={row}
        text={{
          name: 'the function',
          fileEnding: '-function.wat',
          version: listing.text,
          lines: () => listing.text.trimEnd().split('\n'),
        }}
        {...link}
        reveal={reveal}
      />
    </div>
  );
}
