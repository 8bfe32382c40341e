/** How the page looks in this browser. None of it is part of the document. */
import { computed, signal } from '@preact/signals';

export type Theme = 'system' | 'light' | 'dark';
export const theme = signal<Theme>('system');

export const presenting = signal(false);
export const presentationScale = signal(1.5);

/** The value of --scale, for code that must size things in pixels. */
export const scale = computed(() => (presenting.value ? presentationScale.value : 1));

/** Whether the page is a frame in a course's page. */
export const embedded = new URLSearchParams(location.search).has('embed');

// A phone on its side is too low for panes one above another. A frame has fewer of those.
const narrowScreen = matchMedia(`(max-width: 720px)${embedded ? '' : ', (max-height: 440px)'}`);

/** Whether there is room for only one view at a time, as on a phone. */
export const narrow = signal(narrowScreen.matches);
narrowScreen.addEventListener('change', ({ matches }) => {
  narrow.value = matches;
});

const THREE_COLUMNS_WIDTH = 1100;
export const windowSize = signal({ width: innerWidth, height: innerHeight });
addEventListener('resize', () => {
  windowSize.value = { width: innerWidth, height: innerHeight };
});

/** Whether the window has so little height that bars and gaps should give some up. */
export const isShort = computed(() => windowSize.value.height < 560);

/** Whether the window is shaped like a phone on its side. */
export const isLow = computed(() => windowSize.value.width > 1.5 * windowSize.value.height);

/** Whether a guide, the editor and a panel fit side by side. */
export const roomForGuide = computed(
  () => windowSize.value.width >= THREE_COLUMNS_WIDTH * scale.value,
);
