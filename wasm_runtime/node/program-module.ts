import { createImports, type Host } from '../run/imports.ts';
import { compileAtTopTier } from './top-tier.ts';

/** Its message completes a sentence that starts with the module's name. */
export class NotAProgramError extends Error {
  override name = 'NotAProgramError';
}

/** Compiles bytes that may come from anywhere, and checks that they follow docs/modules.md. */
export function loadProgram(bytes: Uint8Array): WebAssembly.Module {
  let module: WebAssembly.Module;
  try {
    module = compileAtTopTier(bytes);
  } catch (cause) {
    throw new NotAProgramError('is not a valid WebAssembly module', { cause });
  }

  const offered = createImports({} as Host);
  for (const { module: from, name, kind } of WebAssembly.Module.imports(module)) {
    if (from !== 'glassbox' || kind !== 'function' || !Object.hasOwn(offered, name)) {
      throw new NotAProgramError(`is not a Glassbox program: it imports \`${from}.${name}\``);
    }
  }
  const exported = WebAssembly.Module.exports(module);
  if (!exported.some(({ name, kind }) => name === 'main' && kind === 'function')) {
    throw new NotAProgramError('is not a Glassbox program: it exports no function `main`');
  }
  return module;
}
