import type { JSX } from 'preact';
import { errorCount, hasDiagnostics } from '../compiler/verdict.ts';
import { InputPane } from '../console/InputPane.tsx';
import { OutputPane } from '../console/OutputPane.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { SourcePane } from '../editor/SourcePane.tsx';
import { ErrorsPane } from '../errors/ErrorsPane.tsx';
import { exercise } from '../state/document.ts';
import { consoleFolded, guide, showGuide, type View, view, visibleSlots } from '../state/panels.ts';
import { splitShare } from '../state/preferences.ts';
import { embedded, narrow, presenting } from '../state/settings.ts';
import { GuidePane } from './GuidePane.tsx';
import { Slot } from './Slot.tsx';
import { Split } from './Split.tsx';

const shares = {
  guide: splitShare('guide', 0.28),
  columns: splitShare('columns', 0.46),
  errors: splitShare('errors', 0.75),
  console: splitShare('console', 0.75),
  slots: splitShare('slots', 0.46),
  input: splitShare('input', 0.66),
};

function Writing(): JSX.Element {
  const savesRoom = presenting.value || embedded;
  return (
    <Split direction="column" label="Resize the editor and its messages" share={shares.errors}>
      <SourcePane />
      {(!savesRoom || hasDiagnostics.value) && <ErrorsPane />}
    </Split>
  );
}

function Inspectors(): JSX.Element {
  return (
    <Split direction="column" label="Resize the inspectors" share={shares.slots}>
      <Slot index={0} />
      {visibleSlots.value.length > 1 && <Slot index={1} />}
    </Split>
  );
}

function Console(): JSX.Element {
  return (
    <Split
      direction={narrow.value ? 'column' : 'row'}
      label="Resize the console"
      share={shares.input}
    >
      <OutputPane />
      <InputPane />
    </Split>
  );
}

function WideWorkspace(): JSX.Element {
  return (
    <Split direction="row" label="Resize the guide" share={shares.guide}>
      {guide.value && <GuidePane />}
      <Split direction="row" label="Resize the columns" share={shares.columns}>
        <Writing />
        <Split
          direction="column"
          label="Resize the inspectors and the console"
          share={shares.console}
        >
          <Inspectors />
          {!(presenting.value && consoleFolded.value) && <Console />}
        </Split>
      </Split>
    </Split>
  );
}

const VIEWS: Record<View, () => JSX.Element> = {
  Source: Writing,
  Inspect: Inspectors,
  Output: Console,
  Guide: GuidePane,
};

function selectView(name: View): void {
  if (name === 'Guide') showGuide(guide.value ?? (exercise.value ? 'Exercise' : 'Reference'));
  else view.value = name;
}

function errorBadge(name: View): JSX.Element | false {
  const isShown = name === 'Source' && errorCount.value > 0;
  return (
    isShown && (
      <span class="badge error" aria-hidden="true">
        {errorCount}
      </span>
    )
  );
}

function NarrowWorkspace(): JSX.Element {
  const Shown = VIEWS[view.value];
  return (
    <>
      <div id="view" class="split-part" role="tabpanel">
        <Shown />
      </div>
      <Tabs
        label="Views"
        names={Object.keys(VIEWS) as View[]}
        selected={view.value}
        controls="view"
        onSelect={selectView}
        decorate={errorBadge}
      />
    </>
  );
}

export function Workspace(): JSX.Element {
  return <main class="workspace">{narrow.value ? <NarrowWorkspace /> : <WideWorkspace />}</main>;
}
