/** The panels that the open kind of document has. web/registry.ts defines them. */
import { computed, signal } from '@preact/signals';
import type { ComponentType } from 'preact';
import { language } from './document.ts';

export interface Panel {
  /** Names its tab and its region, and stands for it in links. */
  name: string;
  /** Neighbours of one stage share an arrow of the pipeline. Without stages the tabs are plain. */
  stage?: string;
  /** It is stepped through, so it always has the full height. */
  steps?: boolean;
  load: () => Promise<ComponentType>;
}

export interface PanelSet {
  panels: readonly Panel[];
  /** The one or two that are on show until others are chosen. */
  usual: readonly string[];
  /** Whether such a document can be run, and so has a console, Run and Course rules. */
  runs: boolean;
}

const sets = signal<ReadonlyMap<string, PanelSet>>(new Map());
const NO_PANELS: PanelSet = { panels: [], usual: [], runs: false };

/** `kind` is a language id, or "program" for every id that has no set of its own. */
export function definePanels(kind: string, set: PanelSet): void {
  sets.value = new Map(sets.peek()).set(kind, set);
}

export const panelSet = computed(
  () => sets.value.get(language.value) ?? sets.value.get('program') ?? NO_PANELS,
);

export const panelNames = computed(() => panelSet.value.panels.map(({ name }) => name));

export function panelNamed(wanted: string): Panel | undefined {
  return panelSet.value.panels.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
}
