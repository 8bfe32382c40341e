import { readFileSync } from 'node:fs';
import type { Program } from '../wasm_runtime/compiler/results.ts';

export const medley: Program = {
  language: 'crux',
  source: readFileSync(new URL('programs/medley.crx', import.meta.url), 'utf8'),
  strict: true,
};

const TYPES: Record<string, string> = { int: 'i64', bool: 'bool', void: 'void' };

/** The same program in AssemblyScript, line for line, on the same imports. */
export function medleyInAssemblyScript(): string {
  const translated = medley.source
    .replace(/^(\w+) (\w+)\((.*)\) \{/gm, (_, type: string, name: string, parameters: string) => {
      const typed = parameters.replace(/int (\w+)/g, '$1: i64');
      return `${name === 'main' ? 'export ' : ''}function ${name}(${typed}): ${TYPES[type]} {`;
    })
    .replace(/^int (\w+)\[(\d+)\];/gm, 'const $1 = new StaticArray<i64>($2);')
    .replace(/\bint (\w+);/g, 'let $1: i64 = 0;')
    .replace(/\[(.+?)\]/g, '[<i32>($1)]')
    .replace(/\bloop \{/g, 'while (true) {')
    .replace(/\bif (.+?) \{/g, 'if ($1) {')
    .replace('println()', 'printChar(10)');
  return `${translated}
    @external("glassbox", "write_int") declare function printInt(value: i64): void;
    @external("glassbox", "write_byte") declare function printChar(value: i32): void;`;
}
