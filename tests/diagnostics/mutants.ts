/** Measures error recovery: one token of a valid program is deleted, inserted or replaced. */

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Diagnostic, Language } from '../../wasm_runtime/compiler/results.ts';

const FOLDERS = ['public/examples', 'tests/programs'];

interface Token {
  start: number;
  end: number;
  line: number;
  text: string;
  kind: number;
}

export interface Program {
  source: string;
  tokens: Token[];
}

export interface Mutant {
  source: string;
  line: number;
  change: string;
  errors: Diagnostic[];
}

export const hasOneError = (mutant: Mutant) => mutant.errors.length === 1;
export const isPlacedWell = (mutant: Mutant) =>
  Math.abs(mutant.errors[0].location.line - mutant.line) <= 1;

export type Random = (bound: number) => number;

/** Park and Miller's generator: a whole number below `bound` at each call. */
export function seeded(seed: number): Random {
  let state = seed;
  return (bound: number) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

export function validPrograms(compiler: Compiler, language: Language, folders = FOLDERS) {
  const programs: Program[] = [];
  for (const folder of folders) {
    for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
      // The programs at the limits are long and all alike, and would swamp the rest.
      if (!file.endsWith(language.extension) || file.includes('limits')) continue;
      const source = readFileSync(join(folder, file), 'utf8');
      compiler.open({ language: language.id, source, strict: true });
      if (!compiler.ask('verdict').ok) continue;
      const { kind, start, end, line } = compiler.ask('tokens');
      const tokens = Array.from(kind, (each, i) => ({
        kind: each,
        start: start[i],
        end: end[i],
        line: line[i],
        text: source.slice(start[i], end[i]),
      })).filter((token) => language.tokenKinds[token.kind].class !== 'comment');
      programs.push({ source, tokens });
    }
  }
  return programs;
}

/** `count` mutants that have a syntax error. Every token of every program is as likely a place. */
export function mutate(compiler: Compiler, language: Language, count: number, seed: number) {
  const random = seeded(seed);
  const places = validPrograms(compiler, language).flatMap(({ source, tokens }) =>
    tokens.map((token) => ({ source, token })),
  );
  // New tokens are drawn by kind, so that rare keywords turn up as often as names do.
  const kinds = [...new Map(places.map(({ token }) => [token.kind, token.text])).values()];

  const mutants: Mutant[] = [];
  while (mutants.length < count) {
    const { source, token } = places[random(places.length)];
    const other = kinds[random(kinds.length)];
    const text = [' ', ` ${other} ${token.text}`, ` ${other} `][random(3)];
    const mutated = source.slice(0, token.start) + text + source.slice(token.end);

    compiler.open({ language: language.id, source: mutated, strict: false });
    if (compiler.ask('syntaxErrors').length === 0) continue;
    const errors = compiler.ask('verdict').diagnostics.filter((d) => d.severity === 'error');
    mutants.push({ source: mutated, line: token.line, change: `${token.text} →${text}`, errors });
  }
  return mutants;
}

export function share(mutants: Mutant[], holds: (mutant: Mutant) => boolean) {
  return mutants.filter(holds).length / mutants.length;
}
