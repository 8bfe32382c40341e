/** All the drafts as one file, to keep or to take to another browser. docs/page.md gives its form. */
import { download } from '../state/download.ts';
import type { Notice } from '../state/notices.ts';
import { isSameWriting } from './content.ts';
import { type Draft, fromRecord, listDrafts, newDraftId, toRecord, writeDraft } from './drafts.ts';
import { saveNow } from './session.ts';

const FORMAT = 'glassbox-drafts';
/** Far more than any browser stores for a site. */
const LARGEST_FILE_BYTES = 64 << 20;

export function exportDrafts(): void {
  saveNow();
  const backup = { format: FORMAT, drafts: listDrafts().map(toRecord) };
  const day = new Date().toISOString().slice(0, 10);
  download(`${FORMAT}-${day}.json`, `${JSON.stringify(backup, undefined, 2)}\n`);
}

export async function isBackup(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) && (await recordsIn(file)) !== undefined;
}

/** Adds the file's drafts to those that are here, and changes none of them. Says what it did. */
export async function importDrafts(file: File): Promise<Notice> {
  const records = await recordsIn(file);
  if (!records) return { kind: 'alert', text: `${file.name} is not a file of exported drafts.` };

  saveNow();
  const present = listDrafts();
  const readable = records.flatMap((record) => fromRecord(record) ?? []);
  const fresh = readable.filter((draft) => !present.some((other) => isSameDraft(draft, other)));
  for (const draft of fresh) {
    const isTitleTaken = present.some(({ title }) => title === draft.title);
    const title = isTitleTaken ? importedTitle(draft) : draft.title;
    writeDraft({ ...draft, id: newDraftId(), title });
  }
  return summary(fresh.length, readable.length - fresh.length, records.length - readable.length);
}

async function recordsIn(file: File): Promise<unknown[] | undefined> {
  if (file.size > LARGEST_FILE_BYTES) return undefined;
  try {
    const { format, drafts } = JSON.parse(await file.text());
    return format === FORMAT && Array.isArray(drafts) ? drafts : undefined;
  } catch {
    return undefined;
  }
}

function importedTitle({ title }: Draft): string {
  return `${title} (imported)`;
}

function isSameDraft(incoming: Draft, present: Draft): boolean {
  const isNamesake = [incoming.title, importedTitle(incoming)].includes(present.title);
  const isRelated = isNamesake || incoming.id === present.id;
  return isRelated && isSameWriting(incoming.content, present.content);
}

function summary(added: number, present: number, unreadable: number): Notice {
  const sentences = [
    `Imported ${added} ${added === 1 ? 'draft' : 'drafts'}.`,
    present > 0 && `${present} ${present === 1 ? 'was' : 'were'} here already.`,
    unreadable > 0 && `${unreadable} could not be read: damaged, or from a newer Glassbox.`,
  ];
  return { kind: unreadable > 0 ? 'alert' : 'status', text: sentences.filter(Boolean).join(' ') };
}
