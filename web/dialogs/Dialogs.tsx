import type { JSX } from 'preact';
import { Dialog } from '../controls/Dialog.tsx';
import { Lazy, type Loader } from '../controls/Lazy.tsx';
import { closeDialog, type DialogName, dialog } from '../state/dialogs.ts';

const DIALOGS: Record<DialogName, { title: string; load: Loader }> = {
  share: { title: 'Share', load: async () => (await import('./Share.tsx')).Share },
  drafts: { title: 'Drafts', load: async () => (await import('./Drafts.tsx')).Drafts },
  shortcuts: {
    title: 'Keyboard shortcuts',
    load: async () => (await import('./Shortcuts.tsx')).Shortcuts,
  },
  exercise: {
    title: 'Write an exercise',
    load: async () => (await import('./ExerciseForm.tsx')).ExerciseForm,
  },
};

export function Dialogs(): JSX.Element | null {
  const name = dialog.value;
  if (!name) return null;
  return (
    <Dialog key={name} class={`${name}-dialog`} title={DIALOGS[name].title} onClose={closeDialog}>
      <Lazy load={DIALOGS[name].load} />
    </Dialog>
  );
}
