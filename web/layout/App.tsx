import '../controls/overlays.css';
import './layout.css';
import './modes.css';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { Dialogs } from '../dialogs/Dialogs.tsx';
import { currentLanguage, language } from '../state/document.ts';
import { embedded, narrow, presenting } from '../state/settings.ts';
import { Header } from './Header.tsx';
import { Notices } from './Notices.tsx';
import { Workspace } from './Workspace.tsx';

const isReady = computed(() => currentLanguage.value !== undefined);

export function App(): JSX.Element {
  const modes = Object.entries({ embedded, narrow: narrow.value, presenting: presenting.value });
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
