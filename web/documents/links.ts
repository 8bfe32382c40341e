/** Links to the open document. */
import { LinkTooLargeError, linkUrl } from '../../wasm_runtime/share/link.ts';
import { documentNoun } from '../state/document.ts';
import { alertUser } from '../state/notices.ts';
import { currentContent } from './content.ts';

/** Undefined when the document is too large for a link that this browser could open. */
export function currentLink(): string | undefined {
  try {
    const link = linkUrl(location.origin + location.pathname, currentContent());
    return URL.canParse(link) ? link : undefined;
  } catch (error) {
    if (error instanceof LinkTooLargeError) return undefined;
    throw error;
  }
}

export function embedSnippet(link: string): string {
  const src = link.replace('#', '?embed#').replaceAll('&', '&amp;');
  return `<iframe src="${src}" title="Glassbox" width="100%" height="520" style="border: 0"></iframe>`;
}

/** Through a link, because a frame's storage is blocked or kept apart from the playground's. */
export function openInPlayground(): void {
  const link = currentLink();
  if (link) open(link, '_blank', 'noopener');
  else alertUser(`This ${documentNoun.value} is too large for a link. Copy its text instead.`);
}
