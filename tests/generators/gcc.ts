import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Original } from '../../wasm_runtime/generate/generators.ts';
import { formatReal } from '../../wasm_runtime/run/format.ts';
import { writeC } from './c.ts';

const prelude = readFileSync(new URL('prelude.c', import.meta.url), 'utf8');

/**
 * What gcc makes each program print, followed by "[code on line N]" if it fails. They are compiled
 * as one file, since starting gcc costs more than a program does.
 */
export function runWithGcc(originals: Original[], flags = ['-fwrapv']): string[] {
  const functions = originals.map((original, index) => writeC(`program${index}`, original));
  const calls = originals.map((_, index) => `run(program${index});`);
  const input = [prelude, ...functions, 'int main(void) {', ...calls, '}'].join('\n');
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-c-'));
  try {
    const binary = join(folder, 'programs');
    execFileSync('gcc', [...flags, '-ffp-contract=off', '-w', '-x', 'c', '-', '-o', binary], {
      input,
    });
    return execFileSync(binary, { encoding: 'latin1', maxBuffer: 1 << 28 })
      .replace(/\{(\w{16})\}/g, (_, bits) => formatReal(Buffer.from(bits, 'hex').readDoubleBE()))
      .split('\0')
      .slice(0, -1);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
