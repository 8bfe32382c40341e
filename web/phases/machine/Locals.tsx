import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MachineView, ShownVariable } from '../../../wasm_runtime/debug/machine/view.ts';
import { Section, Shown } from './Section.tsx';

function Variables({ label, variables }: { label: string; variables: ShownVariable[] }): VNode {
  return (
    <ul aria-label={label}>
      {variables.map((variable) => (
        <li key={variable.name}>
          <span class="machine-name">{variable.name}</span>{' '}
          <span class="machine-type">{variable.type}</span> <Shown {...variable} />
        </li>
      ))}
    </ul>
  );
}

/** The innermost function's locals, and below them the module's globals. */
export function Locals({ view }: { view: MachineView }): VNode {
  const { locals, globals } = view;
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current?.querySelector('mark')?.scrollIntoView({ block: 'nearest' });
  }, [view]);
  return (
    <Section title="Locals" area="locals" scroller={scroller}>
      {locals.length > 0 ? (
        <Variables label="Locals" variables={locals} />
      ) : (
        <p class="machine-empty">none</p>
      )}
      {globals.length > 0 && (
        <>
          <p class="machine-subheading">Globals</p>
          <Variables label="Globals" variables={globals} />
        </>
      )}
    </Section>
  );
}
