import {
  ChevronDown,
  ClipboardCheck,
  Keyboard,
  LibraryBig,
  Monitor,
  Moon,
  Presentation,
  Printer,
  Scale,
  Settings2,
  Sun,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Menu, MenuItem } from '../controls/Menu.tsx';
import { examples, examplesOf } from '../documents/examples.ts';
import { openExample, openGrammarOf } from '../documents/opening.ts';
import { showDialog } from '../state/dialogs.ts';
import { documentKind, exercise, language, languages } from '../state/document.ts';
import { narrow, theme } from '../state/settings.ts';
import { KindItems } from './KindMenu.tsx';
import { togglePresenting } from './shortcuts.ts';

export function ExamplesMenu(): JSX.Element {
  useEffect(() => void examplesOf(language.value), [language.value]);
  const button = narrow.value
    ? { icon: LibraryBig, 'aria-label': 'Examples' }
    : { children: ['Examples', <ChevronDown key="arrow" aria-hidden="true" />] };
  return (
    <Menu label="Examples" button={button}>
      {examples.value
        .filter((example) => example.language === language.value)
        .map((example) => (
          <MenuItem
            key={example.title}
            label={example.title}
            detail={example.summary}
            onSelect={() => openExample(example)}
          />
        ))}
      {documentKind.value === 'grammar' && <hr />}
      {documentKind.value === 'grammar' &&
        languages.value.map((each) => (
          <MenuItem
            key={each.id}
            label={`The grammar of ${each.name}`}
            onSelect={() => openGrammarOf(each)}
          />
        ))}
    </Menu>
  );
}

const THEMES = [
  { value: 'system', label: 'System theme', icon: Monitor },
  { value: 'light', label: 'Light theme', icon: Sun },
  { value: 'dark', label: 'Dark theme', icon: Moon },
] as const;

export function SettingsMenu(): JSX.Element {
  return (
    <Menu
      label="Settings"
      button={{
        variant: 'quiet',
        class: 'icon-only',
        icon: Settings2,
        'aria-label': 'Settings',
        title: 'Settings',
      }}
    >
      {/* A phone's header has no room for this menu beside a program's controls. */}
      {narrow.value && documentKind.value === 'program' && (
        <>
          <KindItems />
          <hr />
        </>
      )}
      <MenuItem
        icon={Presentation}
        label="Presentation mode"
        shortcut="F2"
        onSelect={togglePresenting}
      />
      {documentKind.value !== 'patterns' && (
        <MenuItem
          icon={ClipboardCheck}
          label={exercise.value ? 'Edit the exercise…' : 'Write an exercise…'}
          onSelect={() => showDialog('exercise')}
        />
      )}
      <MenuItem icon={Printer} label="Print…" onSelect={() => print()} />
      <hr />
      {THEMES.map(({ value, label, icon }) => (
        <MenuItem
          key={value}
          icon={icon}
          label={label}
          checked={theme.value === value}
          onSelect={() => {
            theme.value = value;
          }}
        />
      ))}
      <hr />
      <MenuItem
        icon={Keyboard}
        label="Keyboard shortcuts"
        shortcut="F1"
        onSelect={() => showDialog('shortcuts')}
      />
      <MenuItem
        icon={Scale}
        label="Third-party notices"
        onSelect={() => open('./THIRD-PARTY-NOTICES.txt', '_blank', 'noopener')}
      />
    </Menu>
  );
}
