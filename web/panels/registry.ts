import type { ComponentType } from 'preact';

/** The inspector panels, in pipeline order. Each is fetched when it is first shown. */
export const panels: { name: string; load: () => Promise<ComponentType> }[] = [];
