/**
 * The service worker keeps one whole deployment. A newer one downloads in the background, and takes
 * over only when it is complete and the user agrees, or once every tab has closed.
 */

import { unstoredDraftIds } from './documents/drafts.ts';
import { saveNow } from './documents/session.ts';
import { updateNotice } from './state/notices.ts';
import { embedded } from './state/settings.ts';

/** On a first visit, what the user is waiting for gets the network first. */
const FIRST_VISIT_DELAY_MS = 3000;

function offerUpdate(run: () => void): void {
  updateNotice.value = {
    kind: 'status',
    text: 'A new version of Glassbox is ready.',
    action: { label: 'Update', run },
  };
}

/** The old files are gone, so every tab moves over, unless that would lose a draft. */
function moveToNewVersion(): void {
  saveNow();
  if (unstoredDraftIds().length === 0) location.reload();
  else offerUpdate(() => location.reload());
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const script = new URL('sw.js', location.href).href;
  // Until this copy of the site has a worker, that of a copy at a shorter path may be in control.
  const isOursInControl = (): boolean => serviceWorker.controller?.scriptURL === script;
  let isControlled = isOursInControl();
  serviceWorker.addEventListener('controllerchange', () => {
    if (isControlled) moveToNewVersion();
    isControlled = isOursInControl();
  });
  if (!isControlled) await new Promise((resolve) => setTimeout(resolve, FIRST_VISIT_DELAY_MS));

  const registration = await serviceWorker.register(script);
  const offerIfWaiting = (): void => {
    if (!registration.waiting || !registration.active) return;
    offerUpdate(() => registration.waiting?.postMessage({ type: 'SKIP_WAITING' }));
  };
  const watchInstalling = (): void =>
    registration.installing?.addEventListener('statechange', offerIfWaiting);
  registration.addEventListener('updatefound', watchInstalling);
  watchInstalling();
  offerIfWaiting();
  await registration.update();
}

export function workOffline(): void {
  // It fails on plain HTTP, with storage blocked, or offline; the page needs none of it to work.
  if (import.meta.env.PROD && !embedded) register().catch(() => {});
}
