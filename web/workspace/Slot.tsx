import { Maximize2, Rows2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { compilerFailure } from '../compiler/client.ts';
import { IconButton } from '../controls/Button.tsx';
import { Lazy } from '../controls/Lazy.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { panels } from '../phases/registry.ts';
import { documentsOpened } from '../state/document.ts';
import { DEFAULT_SLOTS, showInSlot, slotCount, slots } from '../state/panels.ts';

const names = panels.map(({ name }) => name);

/** One inspector: the phases as tabs, and the chosen one's panel. */
export function Slot({ index }: { index: number }): JSX.Element {
  const name = slots.value[index];
  const load = panels.find((panel) => panel.name === name)?.load;
  const id = `inspector-${index}`;
  return (
    <div class="pane">
      <div class="pane-header with-tabs">
        <Tabs
          label={index === 0 ? 'Inspector' : 'Second inspector'}
          names={names}
          selected={name}
          controls={id}
          onSelect={(chosen) => showInSlot(index, chosen)}
        />
        {slotCount.value > 1 && <SlotToggle name={name} />}
      </div>
      <div id={id} class="pane-body" role="tabpanel">
        {compilerFailure.value && <p class="stalled">Not up to date: the compiler stopped.</p>}
        <section class="panel" aria-label={name}>
          {load && <Lazy key={`${name} ${documentsOpened.value}`} load={load} />}
        </section>
      </div>
    </div>
  );
}

function SlotToggle({ name }: { name: string }): JSX.Element {
  const isAlone = slots.value.length === 1;
  const other = DEFAULT_SLOTS.find((each) => each !== name) as string;
  return (
    <IconButton
      icon={isAlone ? Rows2 : Maximize2}
      label={isAlone ? 'Show a second inspector' : 'Enlarge this inspector'}
      onClick={() => {
        slots.value = isAlone ? [name, other] : [name];
      }}
    />
  );
}
