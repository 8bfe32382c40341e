/** The typed face of the C++ compiler. core/api/emscripten.cpp is its other side. */

import createModule from '#compiler/glassbox.mjs';
import { instantiate, send, sourceBytes } from './boundary.ts';
import type { CompilerLimits, Explanation, Language, Program, Queries } from './results.ts';

export { BadRequestError, transferablesOf, withAttachments } from './boundary.ts';

/** Stands for a language where the text is to decide: see `Compiler.detect`. */
export const AUTO = 'auto';

export type QueryName = keyof Queries;
export type Answer<Name extends QueryName> = ReturnType<Queries[Name]>;

/** Holds one open program at a time. Answers are plain data that the caller owns. */
export interface Compiler {
  languages(): Language[];
  explanations(): Explanation[];
  limits(): CompilerLimits;
  /** The id that fits a file best, if any fits. `extension` is in lower case, with its dot. */
  detect(source: string, extension?: string): string | undefined;
  open(program: Program): void;
  ask<Name extends QueryName>(name: Name, ...request: Parameters<Queries[Name]>): Answer<Name>;
  /** The compiler's own memory, to measure. It can grow but never shrinks. */
  memory(): Uint8Array;
}

/** A new instance of dist/compiler/glassbox.wasm. */
export async function loadCompiler(binary: WebAssembly.Module | BufferSource): Promise<Compiler> {
  const core = await instantiate(createModule, binary);
  const limits = send(core, { query: 'limits' }) as CompilerLimits;
  return {
    languages: () => send(core, { query: 'languages' }) as Language[],
    explanations: () => send(core, { query: 'explanations' }) as Explanation[],
    limits: () => ({ ...limits }),
    detect(source, extension) {
      const text = sourceBytes(source, limits.sourceBytes);
      return (send(core, { query: 'detect', extension }, text) as { language?: string }).language;
    },
    open({ language, source, strict }) {
      send(core, { query: 'open', language, strict }, sourceBytes(source, limits.sourceBytes));
    },
    ask: (name, ...[request]) => send(core, { ...request, query: name }) as Answer<typeof name>,
    memory: () => core.HEAPU8,
  };
}
