import { createImports, type Host } from '../run/imports.ts';

/** Its message completes a sentence that starts with the module's name. */
export class NotAProgramError extends Error {
  override name = 'NotAProgramError';
}

/** Checks that bytes from anywhere follow docs/modules.md, and gives a copy for a Runner. */
export function loadProgram(bytes: Uint8Array): Uint8Array {
  let module: WebAssembly.Module;
  try {
    module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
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
  return new Uint8Array(bytes);
}
