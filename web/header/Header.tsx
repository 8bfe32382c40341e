import {
  AArrowDown,
  AArrowUp,
  BookOpen,
  ClipboardCheck,
  ExternalLink,
  type LucideIcon,
  Play,
  Share2,
  Square,
  SquareTerminal,
  StepForward,
  X,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { Button, IconButton } from '../controls/Button.tsx';
import { MODIFIER } from '../controls/keys.ts';
import { openInPlayground } from '../documents/links.ts';
import { isRunning, run } from '../run/console.ts';
import { endDebugging } from '../state/debugger.ts';
import { showDialog } from '../state/dialogs.ts';
import { currentLanguage, documentKind, exercise } from '../state/document.ts';
import { panelSet } from '../state/panel-sets.ts';
import { consoleFolded, type Guide, guide, showGuide } from '../state/panels.ts';
import { SCALES } from '../state/preferences.ts';
import { embedded, narrow, presentationScale, presenting, windowSize } from '../state/settings.ts';
import { KindMenu } from './KindMenu.tsx';
import { LanguageMenu } from './LanguageMenu.tsx';
import { ExamplesMenu, SettingsMenu } from './menus.tsx';
import { step, stop, togglePresenting } from './shortcuts.ts';

/** A name, which shows in a window at least `from` pixels wide. */
function Label({ from = 900, children }: { from?: number; children: string }): JSX.Element {
  // A frame has no menus to make room for.
  const fits = windowSize.value.width >= (embedded ? Math.min(from, 720) : from);
  return <span class={fits ? undefined : 'visually-hidden'}>{children}</span>;
}

function RunControls(): JSX.Element {
  const canStop = isRunning.value || endDebugging.value !== undefined;
  return (
    <>
      <Button
        variant="primary"
        class="run"
        icon={Play}
        title={`Run (${MODIFIER}+Enter)`}
        onClick={run}
      >
        <Label from={480}>Run</Label>
      </Button>
      <Button icon={Square} title={`Stop (${MODIFIER}+.)`} aria-disabled={!canStop} onClick={stop}>
        <Label>Stop</Label>
      </Button>
      <Button icon={StepForward} title={`Step (${MODIFIER}+Shift+Enter)`} onClick={step}>
        <Label>Step</Label>
      </Button>
    </>
  );
}

function GuideButton({ name, icon }: { name: Guide; icon: LucideIcon }): JSX.Element {
  const isOpen = guide.value === name;
  function toggle(): void {
    if (isOpen) guide.value = undefined;
    else showGuide(name);
  }
  return (
    <Button variant="quiet" icon={icon} title={name} aria-pressed={isOpen} onClick={toggle}>
      <Label from={1200}>{name}</Label>
    </Button>
  );
}

function ScaleButton({ by }: { by: 1 | -1 }): JSX.Element {
  const next = SCALES[SCALES.indexOf(presentationScale.value) + by];
  return (
    <IconButton
      icon={by > 0 ? AArrowUp : AArrowDown}
      label={by > 0 ? 'Larger' : 'Smaller'}
      disabled={next === undefined}
      onClick={() => {
        presentationScale.value = next;
      }}
    />
  );
}

function ConsoleButton(): JSX.Element {
  return (
    <IconButton
      icon={SquareTerminal}
      label="Show the console"
      aria-pressed={!consoleFolded.value}
      onClick={() => {
        consoleFolded.value = !consoleFolded.value;
      }}
    />
  );
}

function Tools(): JSX.Element {
  if (presenting.value) {
    return (
      <>
        {!narrow.value && panelSet.value.runs && <ConsoleButton />}
        <ScaleButton by={-1} />
        <ScaleButton by={1} />
        <IconButton icon={Share2} label="Share" onClick={() => showDialog('share')} />
        <IconButton icon={X} label="Leave presentation mode" onClick={togglePresenting} />
      </>
    );
  }
  if (embedded) {
    return (
      <Button variant="quiet" icon={ExternalLink} onClick={openInPlayground}>
        <Label>Open in the playground</Label>
      </Button>
    );
  }
  return (
    <>
      <Button icon={Share2} title="Share" onClick={() => showDialog('share')}>
        <Label from={1200}>Share</Label>
      </Button>
      <SettingsMenu />
    </>
  );
}

export function Header(): JSX.Element {
  const isPlain = embedded || presenting.value;
  const isProgram = documentKind.value === 'program';
  return (
    <header class="app-header">
      <h1 class={narrow.value ? 'visually-hidden' : 'brand'}>
        <img src="./icon.svg" alt="" />
        <Label from={1100}>Glassbox</Label>
      </h1>
      {isPlain && <span class="muted">{currentLanguage.value?.name}</span>}
      {!isPlain && !(narrow.value && isProgram) && <KindMenu />}
      {!isPlain && isProgram && <LanguageMenu />}
      {!isPlain && <ExamplesMenu />}
      {!isPlain && !narrow.value && <GuideButton name="Reference" icon={BookOpen} />}
      {exercise.value && !narrow.value && <GuideButton name="Exercise" icon={ClipboardCheck} />}
      <span class="spacer" />
      {panelSet.value.runs && <RunControls />}
      <Tools />
    </header>
  );
}
