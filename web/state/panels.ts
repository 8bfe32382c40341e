/** Which panels are on show, and where each of them stands. Both go into share links. */
import { batch, computed, type Signal, signal } from '@preact/signals';
import type { PanelState } from '../../wasm_runtime/share/content.ts';
import { embedded, narrow, presenting } from './settings.ts';

export const DEFAULT_SLOTS: readonly string[] = ['Tokens', 'AST'];

/** The panel in each inspector slot, upper first. There are one or two, never alike. */
export const slots = signal(DEFAULT_SLOTS);

/** The one view that a phone has room for. */
export type View = 'Source' | 'Inspect' | 'Output' | 'Guide';
export const view = signal<View>('Source');

function showView(name: View): void {
  if (narrow.value) view.value = name;
}

let lastChosen = '';

/** Puts a panel in a slot. If the other slot had it, the two change places. */
export function showInSlot(slot: number, name: string): void {
  lastChosen = name;
  const displaced = slots.value[slot];
  slots.value = slots.value.map((shown, index) => {
    if (index === slot) return name;
    return shown === name ? displaced : shown;
  });
}

/** For when only the upper slot is about to be shown. */
export function raiseLastChosen(): void {
  if (slots.value.includes(lastChosen)) showInSlot(0, lastChosen);
}

/** How many slots the layout has room for. */
export const slotCount = computed(() => (narrow.value || presenting.value || embedded ? 1 : 2));

export const visibleSlots = computed(() => slots.value.slice(0, slotCount.value));

/** Whether a presentation gives the console's room to the inspector. */
export const consoleFolded = signal(false);

/** What is open beside the editor. */
export type Guide = 'Exercise' | 'Reference';
export const guide = signal<Guide | undefined>(undefined);

export function showGuide(name: Guide): void {
  guide.value = name;
  showView('Guide');
}

/** Brings a panel into view: an inspector, or "Source", "Errors", "Output" or "Input". */
export function showPanel(name: string): void {
  if (name === 'Source' || name === 'Errors') {
    showView('Source');
  } else if (name === 'Output' || name === 'Input') {
    showView('Output');
    consoleFolded.value = false;
  } else {
    showView('Inspect');
    if (!visibleSlots.value.includes(name)) showInSlot(visibleSlots.value.length - 1, name);
  }
}

const states = new Map<string, { state: Signal<PanelState>; initial: PanelState }>();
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
 * the value whole. A link can hold any number or string here, so check ranges on use.
 */
export function panelState<State extends PanelState>(name: string, initial: State): Signal<State> {
  const entry = states.get(name) ?? { state: signal(restore(name, initial)), initial };
  states.set(name, entry);
  return entry.state as Signal<State>;
}

/** Only what differs from each panel's initial state, to keep links short. */
export function savePanelStates(): Record<string, PanelState> {
  const saved = { ...restored };
  for (const [name, { state, initial }] of states) {
    const changed = Object.entries(state.value).filter(([key, value]) => value !== initial[key]);
    if (changed.length > 0) saved[name] = Object.fromEntries(changed);
    else delete saved[name];
  }
  return saved;
}

export function restorePanelStates(saved: Record<string, PanelState>): void {
  restored = saved;
  batch(() => {
    for (const [name, { state, initial }] of states) state.value = restore(name, initial);
  });
}
