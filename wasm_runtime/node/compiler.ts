import { readFileSync } from 'node:fs';
import { type Compiler, loadCompiler } from '../compiler/compiler.ts';
import { paths } from './paths.ts';

let module: WebAssembly.Module | undefined;

/** A new instance of the built compiler. */
export function loadNodeCompiler(): Promise<Compiler> {
  module ??= new WebAssembly.Module(readFileSync(paths.compilerBinary));
  return loadCompiler(module);
}
