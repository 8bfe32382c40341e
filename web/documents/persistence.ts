/** Browsers may clear a site's storage to make room, unless they have agreed to keep it. */
import { embedded } from '../state/settings.ts';
import { readStored, writeStored } from '../state/storage.ts';

const ASKED_KEY = 'persistence-asked';
/** Firefox puts the question to the user. Others judge by use, so a refusal may not last. */
const ASK_AGAIN_AFTER_MS = 24 * 60 * 60 * 1000;

export function askToPersist(): void {
  const sinceAsked = Date.now() - Number(readStored(ASKED_KEY) ?? 0);
  if (embedded || Math.abs(sinceAsked) < ASK_AGAIN_AFTER_MS) return;
  // Over plain HTTP there is no `navigator.storage`.
  if (writeStored(ASKED_KEY, Date.now())) navigator.storage?.persist?.().catch(() => {});
}
