/** What the workbench tells about patterns. */

export type PatternQueries = Record<never, never>;
