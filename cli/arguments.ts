/** The values that arguments can have, shared by the command line and the commands that it loads. */

export const PHASES = ['tokens', 'ast', 'symbols', 'ir', 'wat', 'wasm'] as const;
export type PhaseName = (typeof PHASES)[number];

export const DEFAULT_PORT = 8080;

/** How many programs `compare` and `generate` make, unless told. */
export const DEFAULT_PROGRAMS = 200;
