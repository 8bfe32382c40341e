import './controls/notice.css';
import './controls/overlays.css';
import './controls/panes.css';
import './header/header.css';
import './workspace/workspace.css';
import './workspace/modes.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Dialogs } from './dialogs/Dialogs.tsx';
import { Header } from './header/Header.tsx';
import { Notices } from './header/Notices.tsx';
import { currentLanguage, language } from './state/document.ts';
import { embedded, isShort, narrow, presenting } from './state/settings.ts';
import { Workspace } from './workspace/Workspace.tsx';

const isReady = computed(() => currentLanguage.value !== undefined);

export function App(): JSX.Element {
  const modes = Object.entries({
    embedded,
    narrow: narrow.value,
    presenting: presenting.value,
    short: isShort.value && !narrow.value,
  });
  const classes = modes.flatMap(([name, isOn]) => (isOn ? name : []));
  return (
    <div class={['app', ...classes].join(' ')} data-ready={isReady} data-language={language}>
      <Header />
      <Notices />
      <Workspace />
      <Dialogs />
    </div>
  );
}
