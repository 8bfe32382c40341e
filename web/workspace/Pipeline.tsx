import './pipeline.css';
import { Columns2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../controls/Button.tsx';
import { moveAmongTabs } from '../controls/Tabs.tsx';
import { type Panel, panelSet } from '../state/panel-sets.ts';
import {
  guideCoversPanels,
  showAlone,
  showBeside,
  toggleSideBySide,
  visibleSlots,
} from '../state/panels.ts';
import { narrow } from '../state/settings.ts';
import { PANELS_ID } from './Panels.tsx';

/** Runs of neighbours that have the same stage. */
function byStage(panels: readonly Panel[]): Panel[][] {
  const stages: Panel[][] = [];
  for (const panel of panels) {
    const last = stages.at(-1);
    if (last && last[0].stage === panel.stage) last.push(panel);
    else stages.push([panel]);
  }
  return stages;
}

function Tab({ name, shown }: { name: string; shown: readonly string[] }): JSX.Element {
  const choose = ({ shiftKey }: MouseEvent | KeyboardEvent): void =>
    shiftKey ? showBeside(name) : showAlone(name);

  // Not every browser passes Shift on to the click that a key makes.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    choose(event);
  }

  return (
    <button
      type="button"
      role="tab"
      title={narrow.value ? undefined : 'With Shift, opens beside the panel on show'}
      aria-selected={shown.includes(name)}
      aria-controls={guideCoversPanels.value ? undefined : PANELS_ID}
      tabIndex={name === visibleSlots.value[0] ? 0 : -1}
      onClick={choose}
      onKeyDown={onKeyDown}
    >
      {name}
    </button>
  );
}

/** The document's panels as one row of tabs: for a program, its way from text to a run. */
export function Pipeline(): JSX.Element {
  const shown = guideCoversPanels.value ? [] : visibleSlots.value;
  return (
    <div class="pipeline">
      <div
        class="stages"
        role="tablist"
        aria-label="Phases"
        aria-multiselectable={!narrow.value}
        onKeyDown={moveAmongTabs}
      >
        {byStage(panelSet.value.panels).map((panels) => (
          <div key={panels[0].name} class="stage" data-stage={panels[0].stage}>
            {panels.map(({ name }) => (
              <Tab key={name} name={name} shown={shown} />
            ))}
          </div>
        ))}
      </div>
      {!narrow.value && (
        <Button
          variant="quiet"
          icon={Columns2}
          aria-label="Side by side"
          title="Compare two panels side by side"
          aria-pressed={shown.length > 1}
          onClick={toggleSideBySide}
        >
          <span>Side by side</span>
        </Button>
      )}
    </div>
  );
}
