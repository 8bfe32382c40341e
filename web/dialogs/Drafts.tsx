import './dialogs.css';
import { useComputed } from '@preact/signals';
import { Download, History, Pencil, Trash2, Upload } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button, IconButton } from '../controls/Button.tsx';
import { EmptyState } from '../controls/EmptyState.tsx';
import { exportDrafts, importDrafts } from '../documents/backup.ts';
import {
  type Draft,
  draftChanges,
  listDrafts,
  storageWorks,
  writeDraft,
} from '../documents/drafts.ts';
import { deleteDraft, openDraft, openDraftId, renameDraft, saveNow } from '../documents/session.ts';
import { closeDialog } from '../state/dialogs.ts';
import { findLanguage } from '../state/document.ts';
import type { Notice } from '../state/notices.ts';

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function RenameForm({ draft, onDone }: { draft: Draft; onDone: () => void }): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, []);

  function rename(event: Event): void {
    event.preventDefault();
    renameDraft(draft, field.current?.value.trim() || draft.title);
    onDone();
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    onDone();
  }

  return (
    <form class="row" onSubmit={rename}>
      <input
        ref={field}
        class="field"
        aria-label="Name"
        defaultValue={draft.title}
        maxLength={100}
        onKeyDown={cancelOnEscape}
      />
      <Button type="submit" variant="primary">
        Save
      </Button>
    </form>
  );
}

function DraftItem({ draft, onDelete }: { draft: Draft; onDelete: () => void }): JSX.Element {
  const item = useRef<HTMLLIElement>(null);
  const [isRenaming, setRenaming] = useState(false);
  const { id, title, edited, content } = draft;
  const languageName = findLanguage(content.language)?.name;

  function reopen(): void {
    openDraft(draft);
    closeDialog();
  }

  function finishRenaming(): void {
    setRenaming(false);
    item.current?.querySelector<HTMLElement>('.icon-only')?.focus();
  }

  return (
    <li ref={item}>
      {isRenaming ? (
        <RenameForm draft={draft} onDone={finishRenaming} />
      ) : (
        <button
          type="button"
          class="draft"
          aria-current={id === openDraftId.value}
          onClick={reopen}
        >
          <strong>{title}</strong>
          <small>
            {languageName ?? content.language} · {dates.format(edited)}
          </small>
          <code>{content.source.trimStart().slice(0, 120).replace(/\s+/g, ' ')}</code>
        </button>
      )}
      <IconButton icon={Pencil} label={`Rename ${title}`} onClick={() => setRenaming(true)} />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={onDelete} />
    </li>
  );
}

function Backup({ hasDrafts }: { hasDrafts: boolean }): JSX.Element {
  const [outcome, setOutcome] = useState<Notice>();

  function chooseFile(): void {
    const chooser = document.createElement('input');
    chooser.type = 'file';
    chooser.accept = '.json';
    chooser.onchange = async () => {
      const file = chooser.files?.[0];
      if (file) setOutcome(await importDrafts(file));
    };
    chooser.click();
  }

  return (
    <>
      <div class="row">
        <Button icon={Download} disabled={!hasDrafts} onClick={exportDrafts}>
          Export all
        </Button>
        <Button icon={Upload} onClick={chooseFile}>
          Import
        </Button>
      </div>
      {outcome && (
        <div key={outcome.text} class={`notice ${outcome.kind}`} role={outcome.kind}>
          <p>{outcome.text}</p>
        </div>
      )}
    </>
  );
}

export function Drafts(): JSX.Element {
  useLayoutEffect(saveNow, []);
  const { drafts } = useComputed(() => ({
    changes: draftChanges.value,
    drafts: listDrafts(),
  })).value;
  const [deleted, setDeleted] = useState<Draft>();
  const undo = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => undo.current?.querySelector('button')?.focus(), [deleted]);

  function remove(draft: Draft): void {
    deleteDraft(draft.id);
    setDeleted(draft);
  }

  function restore(draft: Draft): void {
    writeDraft(draft);
    setDeleted(undefined);
  }

  return (
    <>
      {storageWorks.value ? (
        <p class="muted">
          Your edits are saved in this browser as you type. A browser can clear them, as Safari does
          after seven days without a visit, so export a copy.
        </p>
      ) : (
        <p class="caution">
          This browser’s storage is blocked or full, so new edits last only until you close this
          page. Export them to keep them, or delete drafts to make room.
        </p>
      )}
      <Backup hasDrafts={drafts.length > 0} />
      {deleted && (
        <div ref={undo} class="notice status" role="status">
          <p>Deleted “{deleted.title}”.</p>
          <Button onClick={() => restore(deleted)}>Undo</Button>
        </div>
      )}
      {drafts.length === 0 ? (
        <EmptyState icon={History} title="No drafts yet">
          Edit any program and it appears here.
        </EmptyState>
      ) : (
        <ul class="drafts">
          {drafts.map((draft) => (
            <DraftItem key={draft.id} draft={draft} onDelete={() => remove(draft)} />
          ))}
        </ul>
      )}
    </>
  );
}
