/** Links to the open document. */
import { LinkTooLargeError, linkUrl } from '../../wasm_runtime/share/link.ts';
import { documentNoun } from '../state/document.ts';
import { alertUser } from '../state/notices.ts';
import { currentContent } from './content.ts';

/** Undefined when the document is too large for any link. */
export function currentLink(): string | undefined {
  try {
    return linkUrl(location.origin + location.pathname, currentContent());
  } catch (error) {
    if (error instanceof LinkTooLargeError) return undefined;
    throw error;
  }
}

export function embedSnippet(link: string): string {
  const address = new URL(link);
  address.search = 'embed';
  const src = address.href.replaceAll('&', '&amp;');
  return `<iframe src="${src}" title="Glassbox" width="100%" height="520" style="border: 0"></iframe>`;
}

/** Through a link, because a frame's storage is blocked or kept apart from the playground's. */
export function openInPlayground(): void {
  const link = currentLink();
  if (link) open(link, '_blank', 'noopener');
  else alertUser(`This ${documentNoun.value} is too large for a link. Copy its text instead.`);
}
