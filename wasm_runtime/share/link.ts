/** Share links: `#v1.LENGTH.DATA.CHECK`. docs/links.md is the reference. */

import { deflateSync, Inflate } from 'fflate';
import { fromFields, type LinkContent, toFields } from './content.ts';

export type { Exercise, ExerciseCase, LinkContent, PanelState } from './content.ts';

const VERSION = 1;
const CHECK_LENGTH = 8;

/** The most characters of DATA. Chromium opens no address that is much longer. */
export const LINK_DATA_CHARACTERS = 2_000_000;
/** The most that DATA may inflate to. */
export const LINK_CONTENT_BYTES = 8 << 20;

export type LinkProblem = 'cut' | 'damaged' | 'oversized' | 'newer';

export type DecodedLink =
  | { kind: 'link'; content: LinkContent }
  /** The fragment is empty, or a plain anchor such as `#output`. */
  | { kind: 'none' }
  | { kind: 'problem'; problem: LinkProblem; message: string };

const MESSAGES: Record<LinkProblem, string> = {
  cut: 'This link is cut short: its end is missing. Copy the whole link and try again.',
  damaged: 'This link is damaged: some of its characters have changed. Ask for it again.',
  oversized: 'This link is too large to open. Ask for the program as a file.',
  newer:
    'This link was made by a newer version of Glassbox. Reload the page while online to update.',
};

export class LinkTooLargeError extends Error {
  override name = 'LinkTooLargeError';
  override message = 'this is too large for a link; share it as a file';
}

/** The fragment, without its `#`. Throws LinkTooLargeError rather than make one that cannot open. */
export function encodeLink(content: LinkContent): string {
  const json = new TextEncoder().encode(JSON.stringify(toFields(content)));
  if (json.length > LINK_CONTENT_BYTES) throw new LinkTooLargeError();
  const data = toBase64Url(deflateSync(json, { level: 9 }));
  if (data.length > LINK_DATA_CHARACTERS) throw new LinkTooLargeError();
  return `v${VERSION}.${data.length}.${data}.${checkOf(data)}`;
}

/** The page at `base`, opened on `content`. */
export function linkUrl(base: string | URL, content: LinkContent): string {
  const url = new URL(base);
  url.hash = '';
  // Firefox's `URL` would silently drop a fragment that made the address too long for it.
  return `${url.href}#${encodeLink(content)}`;
}

/** Reads a fragment, with or without its `#`. Never throws. */
export function decodeLink(fragment: string): DecodedLink {
  const text = fragment.replace(/^#/, '');
  if (/^v(1(\.\d*)?)?$/.test(text)) return problem('cut');
  if (/^[a-z-]{0,40}$/.test(text)) return { kind: 'none' };

  const version = Number(/^v(\d+)(\.|$)/.exec(text)?.[1]);
  if (version > VERSION) return problem('newer');
  const header = /^v1\.(\d+)\./.exec(text);
  if (!header) return problem('damaged');

  const length = Number(header[1]);
  const body = text.slice(header[0].length);
  if (Math.max(length, body.length - CHECK_LENGTH - 1) > LINK_DATA_CHARACTERS) {
    return problem('oversized');
  }
  // Anything after the check is ignored: chat tools often take in a closing bracket or full stop.
  const [, data = '', check] = /^([\w-]*)(?:\.([\da-f]{8}))?/.exec(body) ?? [];
  if (check === undefined && isCutShort(body, length)) return problem('cut');
  if (data.length !== length || check !== checkOf(data)) return problem('damaged');
  return unpack(data);
}

function isCutShort(body: string, length: number): boolean {
  return body.length < length + 1 + CHECK_LENGTH && !/\.[\da-f]{8}$/.test(body);
}

function unpack(data: string): DecodedLink {
  try {
    const content = fromFields(JSON.parse(inflateText(fromBase64Url(data))));
    return content ? { kind: 'link', content } : problem('damaged');
  } catch (thrown) {
    return problem(thrown instanceof LinkTooLargeError ? 'oversized' : 'damaged');
  }
}

function problem(kind: LinkProblem): DecodedLink {
  return { kind: 'problem', problem: kind, message: MESSAGES[kind] };
}

function inflateText(deflated: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const inflater = new Inflate((chunk, isLast) => {
    size += chunk.length;
    if (size > LINK_CONTENT_BYTES) throw new LinkTooLargeError();
    text += decoder.decode(chunk, { stream: !isLast });
  });
  // A byte inflates to at most about a thousand, so small pieces keep the overshoot small.
  const piece = 1024;
  for (let start = 0; start < deflated.length; start += piece) {
    inflater.push(deflated.subarray(start, start + piece), start + piece >= deflated.length);
  }
  return text;
}

/** 32-bit FNV-1a. Any change to one character changes it. */
function checkOf(data: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < data.length; index++) {
    hash = Math.imul(hash ^ data.charCodeAt(index), 0x01000193);
  }
  return (hash >>> 0).toString(16).padStart(CHECK_LENGTH, '0');
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(data: string): Uint8Array {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
