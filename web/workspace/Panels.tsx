import { ChevronDown, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { compilerFailure } from '../compiler/client.ts';
import { IconButton } from '../controls/Button.tsx';
import { Lazy } from '../controls/Lazy.tsx';
import { useSize } from '../phases/common/use-size.ts';
import { documentsOpened } from '../state/document.ts';
import { panelNamed, panelNames } from '../state/panel-sets.ts';
import { showAlone, showInSlot, visibleSlots } from '../state/panels.ts';
import { splitShare } from '../state/preferences.ts';
import { scale } from '../state/settings.ts';
import { Split } from './Split.tsx';

export const PANELS_ID = 'panels';

/** Two panels that would each be narrower than half of this go one above the other, if they can. */
const LEAST_ROW_WIDTH = 660;
const share = splitShare('pair', 0.45);

/** Says which of two panels this is, and changes or closes it. */
function SlotHeader({ index }: { index: number }): JSX.Element {
  const name = visibleSlots.value[index];

  function close(): void {
    showAlone(visibleSlots.value[1 - index]);
    requestAnimationFrame(() =>
      document.querySelector<HTMLElement>('.pipeline [aria-selected="true"]')?.focus(),
    );
  }

  return (
    <div class="pane-header">
      <select
        class="slot-menu"
        aria-label={index === 0 ? 'First panel' : 'Second panel'}
        value={name}
        onChange={({ currentTarget }) => showInSlot(index, currentTarget.value)}
      >
        {panelNames.value.map((each) => (
          <option key={each}>{each}</option>
        ))}
      </select>
      <ChevronDown class="slot-menu-arrow" aria-hidden="true" />
      <span class="spacer" />
      <IconButton icon={X} label={`Close ${name}`} onClick={close} />
    </div>
  );
}

function Slot({ index, name }: { index: number; name: string }): JSX.Element {
  const load = panelNamed(name)?.load;
  return (
    <div class="pane">
      {visibleSlots.value.length > 1 && <SlotHeader index={index} />}
      <div class="pane-body">
        {compilerFailure.value && <p class="stalled">Not up to date: the compiler stopped.</p>}
        <section class="panel" aria-label={name} tabIndex={-1}>
          {load && <Lazy key={`${name} ${documentsOpened.value}`} load={load} />}
        </section>
      </div>
    </div>
  );
}

/** The one or two panels that the pipeline has chosen. */
export function Panels(): JSX.Element {
  const area = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(area);
  const [first, second] = visibleSlots.value;
  const stacks =
    width < Math.min(height, LEAST_ROW_WIDTH * scale.value) &&
    !visibleSlots.value.some((name) => panelNamed(name)?.steps);
  return (
    <div id={PANELS_ID} class="split-part" role="tabpanel" ref={area}>
      <Split direction={stacks ? 'column' : 'row'} label="Resize the panels" share={share}>
        <Slot index={0} name={first} />
        {second && <Slot index={1} name={second} />}
      </Split>
    </div>
  );
}
