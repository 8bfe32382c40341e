import './styles/tokens.css';
import './styles/base.css';
import './controls/controls.css';
import './registry.ts';
import { render } from 'preact';
import { addressMeantBy } from '../wasm_runtime/share/delivery.ts';
import { App } from './App.tsx';
import { loadLanguages } from './compiler/client.ts';
import { acceptDroppedFiles } from './documents/files.ts';
import { openFromAddress } from './documents/opening.ts';
import { startSaving } from './documents/session.ts';
import { createEditor } from './editor/editor.ts';
import { letHostScroll } from './embed-scrolling.ts';
import { listenForShortcuts } from './header/shortcuts.ts';
import { workOffline } from './offline.ts';
import { buildAhead } from './run/build.ts';
import { prepareRunWorkers } from './run/spawn.ts';
import { startPreferences } from './state/preferences.ts';
import { startFolding } from './workspace/folding.ts';
import { preparePrinting } from './workspace/printing.tsx';

// The compiler is the largest download, so it starts first. A failure shows where it is needed.
loadLanguages()
  .then(buildAhead)
  .then(prepareRunWorkers)
  .then(workOffline, () => {});

/** Lets the browser handle input and draw, so that starting is not one long task. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

async function start(): Promise<void> {
  await nextTask();
  startPreferences();
  void openFromAddress();
  addEventListener('popstate', openFromAddress);
  startSaving();
  await nextTask();
  createEditor();
  await nextTask();
  listenForShortcuts();
  letHostScroll();
  acceptDroppedFiles();
  startFolding();
  preparePrinting();
  render(<App />, document.getElementById('root') as HTMLElement);
}

// A `#` that was escaped after a query, as in `?embed%23v1.…`, gets this far on any host.
const meant = addressMeantBy(location.href);
if (meant) location.replace(meant);
else void start();
