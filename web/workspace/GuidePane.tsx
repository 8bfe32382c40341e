import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/Button.tsx';
import { Lazy, type Loader } from '../controls/Lazy.tsx';
import { Tabs } from '../controls/Tabs.tsx';
import { exercise } from '../state/document.ts';
import { type Guide, guide, showGuide } from '../state/panels.ts';
import { narrow } from '../state/settings.ts';

const GUIDES: Record<Guide, Loader> = {
  Exercise: async () => (await import('../exercise/ExerciseView.tsx')).ExerciseView,
  Reference: async () => (await import('../reference/Reference.tsx')).Reference,
};

function close(): void {
  guide.value = undefined;
}

/** What is read beside the editor: the exercise, or the language's reference. */
export function GuidePane(): JSX.Element {
  const name = guide.value ?? 'Reference';
  const names: Guide[] = exercise.value ? ['Exercise', 'Reference'] : ['Reference'];
  return (
    <div class="pane">
      <div class="pane-header with-tabs">
        <Tabs label="Guides" names={names} selected={name} controls="guide" onSelect={showGuide} />
        {!narrow.value && <IconButton icon={X} label="Close the guide" onClick={close} />}
      </div>
      <div id="guide" class="pane-body" role="tabpanel">
        <section class="panel" aria-label={name}>
          <Lazy key={name} load={GUIDES[name]} />
        </section>
      </div>
    </div>
  );
}
