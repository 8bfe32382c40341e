import type { Queries } from './results.ts';

const NAMES: (keyof Queries)[] = [
  'wat',
  'module',
  'machine',
  'optimiser',
  'optimiserStage',
  'audit',
];

/** Whether a query is for core/api/backend, which is a WebAssembly module of its own. */
export function needsBackEnd(query: string): boolean {
  return NAMES.some((name) => name === query);
}
