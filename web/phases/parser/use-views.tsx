import type { Signal } from '@preact/signals';
import type { RefObject, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Segmented } from '../../controls/Segmented.tsx';
import { scale } from '../../state/settings.ts';
import { useSize } from '../common/use-size.ts';

/** `step` counts the steps taken. `view` is the one on show where there is no room for all. */
export type ParserPosition = Signal<{ step: number; view: string }>;

interface Views {
  /** For the element whose room is measured. */
  root: RefObject<HTMLDivElement | null>;
  roomy: boolean;
  shows(view: string): boolean;
  chooser: VNode | false;
}

/** A parser's views are all on show where there is room, and are otherwise chosen among. */
export function useViews(
  views: { value: string; label: string }[],
  position: ParserPosition,
): Views {
  const root = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(root);
  const roomy = width >= 640 * scale.value && height >= 420 * scale.value;
  const chosen = (views.find(({ value }) => value === position.value.view) ?? views[0]).value;
  const chooser = !roomy && (
    <Segmented
      label="View of the parser"
      options={views}
      value={chosen}
      onChange={(view) => {
        position.value = { ...position.value, view };
      }}
    />
  );
  return { root, roomy, shows: (view) => roomy || view === chosen, chooser };
}
