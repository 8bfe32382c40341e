/** What the workbench tells about a grammar. */

export type GrammarQueries = Record<never, never>;
