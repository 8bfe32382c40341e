/** The typed face of the workbench. core/workbench/emscripten.cpp is its other side. */

import createModule from '#compiler/workbench.mjs';
import { instantiate, send, sourceBytes } from '../compiler/boundary.ts';
import type { GrammarQueries } from './grammar.ts';
import type { PatternQueries } from './patterns.ts';

export type WorkbenchQueries = GrammarQueries & PatternQueries;
export type WorkbenchQuery = keyof WorkbenchQueries;
export type WorkbenchAnswer<Name extends WorkbenchQuery> = ReturnType<WorkbenchQueries[Name]>;

/** Each question brings its text. Work is kept for as long as the questions bring the same one. */
export interface Workbench {
  ask<Name extends WorkbenchQuery>(
    name: Name,
    text: string,
    ...request: Parameters<WorkbenchQueries[Name]>
  ): WorkbenchAnswer<Name>;
}

/** The core sets lower limits, and explains them. This one only keeps a vast text out of its memory. */
const MOST_BYTES_SENT = 4 * 1024 * 1024;

/** A new instance of dist/compiler/workbench.wasm. */
export async function loadWorkbench(binary: WebAssembly.Module | BufferSource): Promise<Workbench> {
  const core = await instantiate(createModule, binary);
  return {
    ask(name, text, ...[request]) {
      const question = { ...(request as object | undefined), query: name };
      return send(core, question, sourceBytes(text, MOST_BYTES_SENT)) as never;
    },
  };
}
