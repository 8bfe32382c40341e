/** The user's drafts, one storage item each. docs/page.md gives the stored form. */
import { signal } from '@preact/signals';
import { fromFields, type LinkContent, toFields } from '../../wasm_runtime/share/content.ts';
import { canStore, readStored, storedKeys, writeStored } from '../state/storage.ts';
import { askToPersist } from './persistence.ts';

export interface Draft {
  id: string;
  title: string;
  /** In milliseconds since 1970. */
  edited: number;
  /** Identifies the link that this began as, if it did. */
  origin?: string;
  /** For an exercise that came in a link: the source that it came with. */
  start?: string;
  content: LinkContent;
}

const VERSION = 1;
const KEY_PREFIX = 'draft.';

/** The drafts that storage refused. They last as long as this page does. */
const unstored = new Map<string, Draft>();

export const storageWorks = signal(canStore());

/** Goes up whenever a draft changes, here or in another tab. */
export const draftChanges = signal(0);

export function newDraftId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export function toRecord(draft: Draft): unknown {
  return { ...draft, version: VERSION, content: toFields(draft.content) };
}

/** Undefined for anything that `toRecord` did not make; such an item is left as it is. */
export function fromRecord(record: unknown): Draft | undefined {
  const { version, id, title, edited, origin, start, content: fields } = Object(record);
  const content = version === VERSION ? fromFields(fields) : undefined;
  const isTime = typeof edited === 'number' && !Number.isNaN(new Date(edited).getTime());
  if (!content || typeof id !== 'string' || typeof title !== 'string' || !isTime) return undefined;
  return { id, title, edited, origin: textIn(origin), start: textIn(start), content };
}

function textIn(field: unknown): string | undefined {
  return typeof field === 'string' ? field : undefined;
}

export function readDraft(id: string): Draft | undefined {
  return unstored.get(id) ?? fromRecord(readStored(KEY_PREFIX + id));
}

/** The most recently edited first. */
export function listDrafts(): Draft[] {
  const storedIds = storedKeys()
    .filter((key) => key.startsWith(KEY_PREFIX))
    .map((key) => key.slice(KEY_PREFIX.length));
  return [...new Set([...storedIds, ...unstored.keys()])]
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.edited - a.edited);
}

export function writeDraft(draft: Draft): void {
  unstored.set(draft.id, draft);
  storeWhatFits();
  askToPersist();
}

export function removeDraft(id: string): void {
  unstored.delete(id);
  writeStored(KEY_PREFIX + id, undefined);
  storeWhatFits();
}

export function unstoredDraftIds(): string[] {
  return [...unstored.keys()];
}

function storeWhatFits(): void {
  for (const [id, draft] of unstored) {
    if (writeStored(KEY_PREFIX + id, toRecord(draft))) unstored.delete(id);
  }
  storageWorks.value = unstored.size === 0 && canStore();
  draftChanges.value = draftChanges.peek() + 1;
}
