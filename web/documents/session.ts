/**
 * Keeps the open document safe. An example, a link or a file is only a starting point: the first
 * edit makes a new draft of it, so opening one never overwrites anything.
 */
import { batch, effect, signal, untracked } from '@preact/signals';
import type { LinkContent } from '../../wasm_runtime/share/content.ts';
import { title } from '../state/document.ts';
import { kindOf, NOUNS } from '../state/kinds.ts';
import { type Notice, notice } from '../state/notices.ts';
import { embedded } from '../state/settings.ts';
import { currentContent, isSameArrangement, isSameWriting, showContent } from './content.ts';
import {
  type Draft,
  draftChanges,
  fromRecord,
  newDraftId,
  readDraft,
  removeDraft,
  toRecord,
  unstoredDraftIds,
  writeDraft,
} from './drafts.ts';

const SAVE_INTERVAL_MS = 300;
/** A first edit makes a draft at once, unless storing it would hold up a long paste. */
const SAVED_AT_ONCE_LENGTH = 50_000;

/** The document as this tab last opened or saved it. */
let known: Draft | undefined;
let saveTimer: ReturnType<typeof setTimeout> | undefined;

/** The draft that edits go to; undefined until the first edit. */
export const openDraftId = signal<string | undefined>(undefined);

/** The source that Reset gives back, while an exercise from a link is open. */
export const startingText = signal<string | undefined>(undefined);

function open(draft: Draft, isDraft: boolean): void {
  saveNow();
  batch(() => {
    showContent(draft.content);
    title.value = draft.title;
    startingText.value = draft.start;
    notice.value = undefined;
    known = { ...draft, content: isDraft ? draft.content : currentContent() };
    openDraftId.value = isDraft ? draft.id : undefined;
  });
}

/** Leaves the address of an unedited link behind, for the Back button. */
function stepAwayFromLink(): void {
  if (location.hash && known?.origin) history.pushState(null, '', addressWithoutLink());
}

export function openDraft(draft: Draft): void {
  stepAwayFromLink();
  saveNow();
  const stored = readDraft(draft.id);
  open({ ...(stored ?? draft), start: stored?.start ?? draft.start }, stored !== undefined);
  rememberInHistory();
}

export function openNew(name: string, content: LinkContent): void {
  stepAwayFromLink();
  open({ id: newDraftId(), title: name, edited: 0, content }, false);
  rememberInHistory();
}

/** The notice that leads back to the user's work, which outlasts a look at several examples. */
let wayBack: Notice | undefined;

/** As `openNew`, and says where the work that was open has gone. */
export function openInstead(name: string, content: LinkContent): void {
  saveNow();
  wayBack = wayBackToOpenWork() ?? (notice.peek() === wayBack ? wayBack : undefined);
  openNew(name, content);
  notice.value = wayBack;
}

function wayBackToOpenWork(): Notice | undefined {
  const isDraft = openDraftId.peek() !== undefined;
  if (!known || (!isDraft && !known.origin)) return undefined;
  const left = { ...known, content: currentContent() };
  if (left.content.source.trim() === '' && !left.content.exercise) return undefined;
  function reopenLink(): void {
    open(left, false);
    rememberInHistory();
  }
  return {
    kind: 'status',
    text: `“${left.title}” is ${isDraft ? 'kept in Drafts' : 'still in its link'}.`,
    action: { label: 'Go back to it', run: isDraft ? () => openDraft(left) : reopenLink },
  };
}

/** The link stays in the address bar until the first edit. */
export function openLink(content: LinkContent, origin: string): void {
  const name = content.exercise ? 'Exercise' : `Shared ${NOUNS[kindOf(content.language)]}`;
  const left = fromRecord(Object(history.state).record);
  const isAsLeft = left?.origin === origin && isSameWriting(left.content, content);
  const start = content.exercise && content.source.replace(/\r\n?/g, '\n');
  const fresh = { id: newDraftId(), title: name, edited: 0, origin, content };
  open({ ...(isAsLeft ? left : fresh), start }, false);
}

function addressWithoutLink(): string {
  return location.pathname + location.search;
}

/** Tells a reload of this tab what to open. Whatever storage does not hold goes in whole. */
export function rememberInHistory(address = addressWithoutLink()): void {
  if (!known) return;
  const isDraft = openDraftId.peek() !== undefined;
  const isStored = isDraft && !unstoredDraftIds().includes(known.id);
  const state = isStored ? { id: known.id } : { record: toRecord(known), isDraft };
  try {
    history.replaceState(state, '', address);
  } catch {
    // Browsers limit the size of this state and how often it changes; the next save tries again.
  }
}

/** Says whether this history entry had a document. */
export function openFromHistory(): boolean {
  const { id, record, isDraft } = Object(history.state);
  const draft = typeof id === 'string' ? readDraft(id) : fromRecord(record);
  if (!draft) return false;
  open(draft, record === undefined);
  if (isDraft) keepAsDraft();
  return true;
}

/** Saves the document even if it has not been edited. */
export function keepAsDraft(): void {
  if (!known) return;
  const content = currentContent();
  const edited = known.edited && isSameWriting(content, known.content) ? known.edited : Date.now();
  // If another tab has written to this draft, both versions are kept.
  const stored = readDraft(known.id);
  const isTaken = stored !== undefined && !isSameWriting(stored.content, known.content);
  if (isTaken) title.value = `${title.peek()} (copy)`;
  const id = isTaken ? newDraftId() : known.id;
  known = { ...known, id, title: title.peek(), start: startingText.peek(), edited, content };
  writeDraft(known);
  openDraftId.value = known.id;
}

function save(): void {
  keepAsDraft();
  rememberInHistory();
}

/** Does not touch the history, whose current entry may already be another document's. */
export function saveNow(): void {
  if (takePendingSave()) keepAsDraft();
}

function flush(): void {
  if (takePendingSave()) save();
}

function takePendingSave(): boolean {
  const wasPending = saveTimer !== undefined;
  clearTimeout(saveTimer);
  saveTimer = undefined;
  return wasPending;
}

function onChange(content: LinkContent): void {
  if (!known) return;
  const isEdited = !isSameWriting(content, known.content);
  const isDraft = openDraftId.value !== undefined;
  if (isEdited && !isDraft && content.source.length <= SAVED_AT_ONCE_LENGTH) {
    save();
  } else if (isEdited || (isDraft && !isSameArrangement(content, known.content))) {
    saveTimer ??= setTimeout(flush, SAVE_INTERVAL_MS);
  }
}

/** An unedited example or link is no draft, but a reload should find its panels as they were. */
function rememberArrangement(): void {
  if (!known || openDraftId.value !== undefined) return;
  known = { ...known, content: currentContent() };
  rememberInHistory(location.href);
}

export function renameDraft(draft: Draft, name: string): void {
  if (draft.id === openDraftId.value) {
    title.value = name;
    save();
  } else {
    writeDraft({ ...(readDraft(draft.id) ?? draft), title: name });
  }
}

/** If the draft is open its text stays, as a starting point for a new one. */
export function deleteDraft(id: string): void {
  flush();
  removeDraft(id);
  if (id === openDraftId.value) detach();
}

/** Leaves the draft as it stands. Later edits go to a new one, whose title says what it is for. */
export function branchDraft(purpose: string): void {
  flush();
  detach();
  title.value = `${title.peek()} (${purpose})`;
}

function detach(): void {
  known = known && { ...known, id: newDraftId() };
  openDraftId.value = undefined;
  rememberInHistory();
}

function onChangeInAnotherTab(): void {
  draftChanges.value++;
  if (!known || openDraftId.value === undefined) return;
  const stored = readDraft(known.id);
  if (!stored) detach();
  else if (isSameWriting(stored.content, known.content)) title.value = stored.title;
  else save();
}

export function startSaving(): void {
  effect(() => {
    const content = currentContent();
    untracked(() => onChange(content));
  });
  addEventListener('storage', onChangeInAnotherTab);
  document.addEventListener('visibilitychange', flush);
  addEventListener('pagehide', flush);
  addEventListener('beforeunload', (event) => {
    flush();
    rememberArrangement();
    if (!embedded && unstoredDraftIds().length > 0) event.preventDefault();
  });
}
