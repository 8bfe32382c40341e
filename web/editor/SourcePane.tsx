import './editor.css';
import { Check, CloudOff, Download, FilePlus2, FolderOpen, History } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/Button.tsx';
import { Pane } from '../controls/Pane.tsx';
import { storageWorks } from '../documents/drafts.ts';
import { chooseFiles, saveFile } from '../documents/files.ts';
import { openBlank } from '../documents/opening.ts';
import { openDraftId } from '../documents/session.ts';
import { showDialog } from '../state/dialogs.ts';
import { documentNoun, title } from '../state/document.ts';
import { editorView } from '../state/editor.ts';
import { embedded, presenting } from '../state/settings.ts';
import { EDITOR_HINT_ID } from './editor.ts';

function SaveStatus(): JSX.Element {
  return (
    <span class="save-status" role="status">
      {!storageWorks.value ? (
        <span
          class="badge warning"
          title="This browser’s storage is blocked or full. Save a file or share a link to keep your work."
        >
          <CloudOff aria-hidden="true" />
          Not saving
          <span class="visually-hidden">: this browser’s storage is blocked or full</span>
        </span>
      ) : (
        openDraftId.value && (
          <span class="saved" title="Saved as a draft in this browser">
            <Check aria-hidden="true" />
            Saved
          </span>
        )
      )}
    </span>
  );
}

function FileTools(): JSX.Element {
  return (
    <>
      <IconButton
        icon={FilePlus2}
        label={`New ${documentNoun.value}`}
        onClick={() => openBlank()}
      />
      <IconButton icon={FolderOpen} label="Open a file" onClick={chooseFiles} />
      <IconButton icon={Download} label="Save as a file" onClick={saveFile} />
      <IconButton icon={History} label="Drafts" onClick={() => showDialog('drafts')} />
    </>
  );
}

/** The editor outlives this pane, with its history and selection. */
function adoptEditor(host: HTMLElement | null): void {
  const view = editorView.peek();
  if (!host || !view) return;
  host.append(view.dom);
  view.dispatch({ scrollIntoView: true });
}

export function SourcePane(): JSX.Element {
  const tools = (
    <>
      <span class="document-title">{!embedded && title}</span>
      <SaveStatus />
      <span class="spacer" />
      {!embedded && !presenting.value && <FileTools />}
    </>
  );
  return (
    <Pane name="Source" tools={tools}>
      <div class="source-editor" ref={adoptEditor} />
      <p id={EDITOR_HINT_ID} class="visually-hidden">
        Tab indents. To leave the editor, press Escape and then Tab. F1 lists the shortcuts.
      </p>
    </Pane>
  );
}
