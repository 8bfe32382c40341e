/** Which panels are on show, and where each of them stands. Both go into share links. */
import { batch, computed, type Signal, signal } from '@preact/signals';
import type { PanelState } from '../../wasm_runtime/share/content.ts';
import { panelNamed, panelNames, panelSet } from './panel-sets.ts';
import { embedded, narrow, presenting, roomForGuide } from './settings.ts';

const wanted = signal<readonly string[]>([]);

/** The open panels, left first. There are one or two, never alike, and the document has them. */
export const slots = computed<readonly string[]>(() => {
  const known = new Set(wanted.value.flatMap((name) => panelNamed(name)?.name ?? []));
  return known.size > 0 ? [...known].slice(0, 2) : panelSet.value.usual;
});

/** Of two open panels, the one that stays when there is room for only one. */
const preferred = signal('');
const mainPanel = computed(() =>
  slots.value.includes(preferred.value) ? preferred.value : slots.value[0],
);

/** A presentation or a frame shows two panels only on being asked to. */
export const askedForTwo = signal(false);

export const visibleSlots = computed(() => {
  const showsOne = narrow.value || ((presenting.value || embedded) && !askedForTwo.value);
  return showsOne ? [mainPanel.value] : slots.value;
});

/** Opens what a link or a draft names. With room for one, it is the one that has a position. */
export function restoreSlots(names: string[], positions: Record<string, PanelState>): void {
  wanted.value = names;
  preferred.value = slots.value.find((name) => Object.hasOwn(positions, name)) ?? preferred.value;
}

/** The one view that a phone has room for. */
export type View = 'Source' | 'Inspect' | 'Output' | 'Guide';
export const view = signal<View>('Source');

function showView(name: View): void {
  if (narrow.value) view.value = name;
}

/** What is open beside the editor. */
export type Guide = 'Exercise' | 'Reference';
export const guide = signal<Guide | undefined>(undefined);

/** Where three columns would squeeze the editor, the guide takes the place of the panels. */
export const guideCoversPanels = computed(
  () => guide.value !== undefined && !narrow.value && !roomForGuide.value,
);

export function showGuide(name: Guide): void {
  guide.value = name;
  showView('Guide');
}

function uncoverPanels(): void {
  showView('Inspect');
  if (guideCoversPanels.value) guide.value = undefined;
}

/** The panel that was last closed, which is the likeliest to be compared with. */
let lastClosed = '';

function open(names: readonly string[]): void {
  batch(() => {
    lastClosed = [mainPanel.value, ...slots.value].find((n) => !names.includes(n)) ?? lastClosed;
    wanted.value = names;
    askedForTwo.value = names.length > 1;
    uncoverPanels();
  });
}

export function showAlone(name: string): void {
  open([name]);
  preferred.value = name;
}

/** Opens a panel with the main one, the earlier phase on the left. */
export function showBeside(name: string): void {
  const kept = mainPanel.value;
  if (narrow.value) {
    showAlone(name);
  } else if (name !== kept) {
    preferred.value = kept;
    open(panelNames.value.filter((each) => each === kept || each === name));
  }
}

/** Changes one of two panels. If the other slot had the new one, the two change places. */
export function showInSlot(slot: number, name: string): void {
  const displaced = slots.value[slot];
  const other = slots.value[1 - slot] === name ? displaced : slots.value[1 - slot];
  open(slot === 0 ? [name, other] : [other, name]);
}

/** Goes to the main panel alone, or adds the one that was last open or else the phase before. */
export function toggleSideBySide(): void {
  const kept = mainPanel.value;
  const names = panelNames.value;
  if (visibleSlots.value.length > 1 && !guideCoversPanels.value) showAlone(kept);
  else if (slots.value.length > 1) open(slots.value);
  else if (lastClosed !== kept && names.includes(lastClosed)) showBeside(lastClosed);
  else showBeside(names[names.indexOf(kept) - 1] ?? names[1]);
}

/** Whether Errors, and Output with Input, have shrunk to a line. */
export const errorsFolded = signal(true);
export const consoleFolded = signal(true);

/** Brings into view one of the document's panels, or "Source", "Errors", "Output" or "Input". */
export function showPanel(name: string): void {
  if (name === 'Source' || name === 'Errors') {
    showView('Source');
    if (name === 'Errors') errorsFolded.value = false;
  } else if (name === 'Output' || name === 'Input') {
    showView('Output');
    consoleFolded.value = false;
  } else if (visibleSlots.value.includes(name)) {
    uncoverPanels();
  } else {
    showAlone(name);
  }
}

const states = new Map<string, { name: string; state: Signal<PanelState>; initial: PanelState }>();
/** What the open document says, kept for panels that have not loaded yet. */
let restored: Record<string, PanelState> = {};

/** Links come from anyone, so only known fields of the right type are taken. */
function restore(name: string, initial: PanelState): PanelState {
  const entries = Object.entries(initial).map(([key, fallback]) => {
    const value = restored[name]?.[key];
    return [key, typeof value === typeof fallback ? value : fallback];
  });
  return Object.fromEntries(entries);
}

/**
 * A panel's position, which outlives the panel and is reset when another document opens. Replace
 * the value whole. A link can hold any number or string here, so check ranges on use. Calls
 * with one name and different fields make separate parts of that position.
 */
export function panelState<State extends PanelState>(name: string, initial: State): Signal<State> {
  const part = [name, ...Object.keys(initial)].join();
  const entry = states.get(part) ?? { name, state: signal(restore(name, initial)), initial };
  states.set(part, entry);
  return entry.state as Signal<State>;
}

/** Only what differs from each panel's initial state, to keep links short. */
export function savePanelStates(): Record<string, PanelState> {
  const saved = { ...restored };
  for (const { name, state, initial } of states.values()) {
    const fields = Object.entries({ ...saved[name], ...state.value });
    const changed = fields.filter(([key, value]) => value !== initial[key]);
    if (changed.length > 0) saved[name] = Object.fromEntries(changed);
    else delete saved[name];
  }
  return saved;
}

export function restorePanelStates(saved: Record<string, PanelState>): void {
  restored = saved;
  batch(() => {
    for (const { name, state, initial } of states.values()) state.value = restore(name, initial);
  });
}
