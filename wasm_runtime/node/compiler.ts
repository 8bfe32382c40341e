import { readFileSync } from 'node:fs';
import { type Compiler, loadCompiler } from '../compiler/compiler.ts';
import { SMALL_ADDRESS_SPACE_FLAG } from './engine-flags.ts';
import { paths } from './paths.ts';

const modules = new Map<string, WebAssembly.Module>();

function moduleAt(path: string): WebAssembly.Module {
  const module = modules.get(path) ?? new WebAssembly.Module(readFileSync(path));
  modules.set(path, module);
  return module;
}

/** A new instance of the built compiler. */
export function loadNodeCompiler(): Promise<Compiler> {
  const backEnd = moduleAt(paths.backEndBinary);
  return loadCompiler(moduleAt(paths.frontEndBinary), backEnd).catch(explainLackOfMemory);
}

/** Starts sooner, for work that generates no code. */
export function loadNodeFrontEnd(): Promise<Compiler> {
  return loadCompiler(moduleAt(paths.frontEndBinary)).catch(explainLackOfMemory);
}

export function explainLackOfMemory(cause: unknown): never {
  if (!(cause instanceof RangeError && /memory/i.test(cause.message))) throw cause;
  const advice = process.execArgv.includes(SMALL_ADDRESS_SPACE_FLAG)
    ? 'raise the limit'
    : `start Node with ${SMALL_ADDRESS_SPACE_FLAG}, or put that flag in NODE_OPTIONS`;
  throw new RangeError(
    `there is no room for the compiler's memory; if \`ulimit -v\` limits this process, ${advice}`,
    { cause },
  );
}
