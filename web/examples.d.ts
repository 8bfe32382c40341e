/** public/examples, as vite.config.ts bundles it. The first is the one that a first visit shows. */
declare module 'virtual:examples' {
  export interface Example {
    language: string;
    title: string;
    summary: string;
    source: string;
    input: string;
    /** What to show it with, where that matters. */
    panels?: string[];
  }
  const examples: Example[];
  export default examples;
}

/** The examples of grammars and patterns, which are not in the first download. */
declare module 'virtual:workbench-examples' {
  const examples: import('virtual:examples').Example[];
  export default examples;
}
