/** The typed face of the C++ compiler. The files named emscripten.cpp in core/api are its other side. */

import createFrontEnd, { type GlassboxModule } from '#compiler/glassbox.mjs';
import { needsBackEnd } from './back-end-queries.ts';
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
  /** The compiler's own memories, to measure. They can grow but never shrink. */
  memories(): Uint8Array[];
}

async function loadBackEnd(binary: WebAssembly.Module): Promise<GlassboxModule> {
  return instantiate((await import('#compiler/glassbox.backend.mjs')).default, binary);
}

/**
 * New instances of glassbox.wasm and glassbox.backend.wasm, from dist/compiler. Without the second,
 * the compiler answers every query up to the IR, and none that `needsBackEnd`.
 */
export async function loadCompiler(
  frontEndBinary: WebAssembly.Module,
  backEndBinary?: WebAssembly.Module,
): Promise<Compiler> {
  const [core, backEnd] = await Promise.all([
    instantiate(createFrontEnd, frontEndBinary),
    backEndBinary && loadBackEnd(backEndBinary),
  ]);
  const limits = send(core, { query: 'limits' }) as CompilerLimits;
  let isHandedOver = false;

  function askBackEnd(request: object): unknown {
    if (!backEnd) throw new Error('the compiler was loaded without its back end');
    if (!isHandedOver) {
      const packed = send(core, { query: 'packed' }) as Uint8Array | null;
      // A program with errors has no IR.
      if (!packed) return null;
      send(backEnd, { query: 'open' }, packed);
      isHandedOver = true;
    }
    return send(backEnd, request);
  }

  return {
    languages: () => send(core, { query: 'languages' }) as Language[],
    explanations: () => send(core, { query: 'explanations' }) as Explanation[],
    limits: () => ({ ...limits }),
    detect(source, extension) {
      const text = sourceBytes(source, limits.sourceBytes);
      return (send(core, { query: 'detect', extension }, text) as { language?: string }).language;
    },
    open({ language, source, strict }) {
      isHandedOver = false;
      send(core, { query: 'open', language, strict }, sourceBytes(source, limits.sourceBytes));
    },
    ask(name, ...[fields]) {
      const request = { ...fields, query: name };
      return (needsBackEnd(name) ? askBackEnd(request) : send(core, request)) as Answer<
        typeof name
      >;
    },
    memories: () => (backEnd ? [core.HEAPU8, backEnd.HEAPU8] : [core.HEAPU8]),
  };
}
