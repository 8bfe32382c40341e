/** public/examples, as vite.config.ts bundles it. The first is the one that a first visit shows. */
declare module 'virtual:examples' {
  export interface Example {
    language: string;
    title: string;
    summary: string;
    source: string;
    input: string;
  }
  const examples: Example[];
  export default examples;
}
