import type { JSX } from 'preact';
import { errorCount } from '../compiler/verdict.ts';
import { debuggerUsesConsole, hasFooter } from '../console/contents.ts';
import { InputPane } from '../console/InputPane.tsx';
import { OutputPane } from '../console/OutputPane.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { SourcePane } from '../editor/SourcePane.tsx';
import { openExplanations } from '../errors/DiagnosticItem.tsx';
import { ErrorsPane } from '../errors/ErrorsPane.tsx';
import { exercise } from '../state/document.ts';
import { panelSet } from '../state/panel-sets.ts';
import {
  consoleFolded,
  errorsFolded,
  guide,
  guideCoversPanels,
  showGuide,
  type View,
  view,
} from '../state/panels.ts';
import { splitShare } from '../state/preferences.ts';
import { embedded, isLow, narrow, presenting } from '../state/settings.ts';
import { GuidePane } from './GuidePane.tsx';
import { Panels } from './Panels.tsx';
import { Pipeline } from './Pipeline.tsx';
import { Split } from './Split.tsx';

const shares = {
  guide: splitShare('guide', 0.26),
  editor: splitShare('editor', 0.44),
  editorInLittleRoom: splitShare('editor-in-little-room', 0.54),
  errors: splitShare('above-errors', 0.68),
  console: splitShare('above-console', 0.76),
  phoneOutput: splitShare('above-output', 0.76),
  input: splitShare('input', 0.64),
};

function Writing(): JSX.Element {
  return (
    <Split
      direction="column"
      label="Resize the editor and its messages"
      share={shares.errors}
      folded={errorsFolded.value}
      least={openExplanations.value > 0 ? '50%' : 'min(10rem, 45%)'}
    >
      <SourcePane />
      <ErrorsPane />
    </Split>
  );
}

function Console(): JSX.Element {
  return (
    <Split
      direction={narrow.value ? 'column' : 'row'}
      label="Resize Output and Input"
      share={shares.input}
    >
      <OutputPane />
      <InputPane />
    </Split>
  );
}

/** The user's side of the page: the text, what is wrong with it, and what it reads and prints. */
function Program(): JSX.Element {
  const hasConsole = panelSet.value.runs && !(presenting.value && consoleFolded.value);
  return (
    <Split
      direction="column"
      label="Resize the console"
      share={shares.console}
      folded={consoleFolded.value}
      least={hasFooter.value ? 'min(8rem, 50%)' : undefined}
    >
      <Writing />
      {hasConsole && <Console />}
    </Split>
  );
}

function WideWorkspace(): JSX.Element {
  const share = embedded || guide.value ? shares.editorInLittleRoom : shares.editor;
  return (
    <>
      <Pipeline />
      <Split direction="row" label="Resize the guide" share={shares.guide}>
        {guide.value && !guideCoversPanels.value && <GuidePane />}
        <Split direction="row" label="Resize the columns" share={share}>
          <Program />
          {guideCoversPanels.value ? <GuidePane /> : <Panels />}
        </Split>
      </Split>
    </>
  );
}

/** A phone shows Output with the panel while the debugger writes to it. */
function Inspect(): JSX.Element {
  return (
    <>
      <Pipeline />
      <Split
        direction={isLow.value ? 'row' : 'column'}
        label="Resize Output"
        share={shares.phoneOutput}
        least="8rem"
      >
        <Panels />
        {debuggerUsesConsole.value && <OutputPane />}
      </Split>
    </>
  );
}

const VIEWS: Record<View, () => JSX.Element> = {
  Source: Writing,
  Inspect,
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
  const names = Object.keys(VIEWS) as View[];
  return (
    <>
      <div id="view" class="split-part" role="tabpanel">
        <Shown />
      </div>
      <Tabs
        label="Views"
        names={names.filter((name) => name !== 'Output' || panelSet.value.runs)}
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
