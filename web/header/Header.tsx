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
import { currentLanguage, exercise } from '../state/document.ts';
import { panelSet } from '../state/panel-sets.ts';
import { consoleFolded, type Guide, guide, showGuide } from '../state/panels.ts';
import { SCALES } from '../state/preferences.ts';
import { embedded, narrow, presentationScale, presenting } from '../state/settings.ts';
import { LanguageMenu } from './LanguageMenu.tsx';
import { ExamplesMenu, SettingsMenu } from './menus.tsx';
import { step, stop, togglePresenting } from './shortcuts.ts';

/** A button's name, which a phone has no room to show. */
function Label({ children }: { children: string }): JSX.Element {
  return <span class={narrow.value ? 'visually-hidden' : undefined}>{children}</span>;
}

function RunControls(): JSX.Element {
  const canStop = isRunning.value || endDebugging.value !== undefined;
  return (
    <>
      <Button variant="primary" class="run" icon={Play} title={`${MODIFIER}+Enter`} onClick={run}>
        Run
      </Button>
      <Button icon={Square} title={`${MODIFIER}+.`} aria-disabled={!canStop} onClick={stop}>
        <Label>Stop</Label>
      </Button>
      <Button icon={StepForward} title={`${MODIFIER}+Shift+Enter`} onClick={step}>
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
    <Button variant="quiet" icon={icon} aria-pressed={isOpen} onClick={toggle}>
      {name}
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
      <Button icon={Share2} onClick={() => showDialog('share')}>
        <Label>Share</Label>
      </Button>
      <SettingsMenu />
    </>
  );
}

export function Header(): JSX.Element {
  const isPlain = embedded || presenting.value;
  return (
    <header class="app-header">
      <h1 class={narrow.value ? 'visually-hidden' : 'brand'}>
        <img src="./icon.svg" alt="" />
        Glassbox
      </h1>
      {isPlain ? <span class="muted">{currentLanguage.value?.name}</span> : <LanguageMenu />}
      {!isPlain && <ExamplesMenu />}
      {!isPlain && !narrow.value && <GuideButton name="Reference" icon={BookOpen} />}
      {exercise.value && !narrow.value && <GuideButton name="Exercise" icon={ClipboardCheck} />}
      <span class="spacer" />
      {panelSet.value.runs && <RunControls />}
      <Tools />
    </header>
  );
}
