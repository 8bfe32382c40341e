/** Runs an automaton's plain data with none of the workbench's code, to judge the workbench by. */
import type { Automaton } from '../../wasm_runtime/workbench/patterns.ts';

function closure({ states }: Automaton, from: number[]) {
  const reached = new Set(from);
  for (const state of reached) {
    for (const { ranges, to } of states[state].edges) if (!ranges) reached.add(to);
  }
  return [...reached];
}

function advance(automaton: Automaton, from: number[], code: number) {
  const edges = from.flatMap((state) => automaton.states[state].edges);
  const taken = edges.filter(({ ranges }) => ranges?.some(([a, b]) => a <= code && code <= b));
  return closure(
    automaton,
    taken.map(({ to }) => to),
  );
}

function accepted({ states }: Automaton, among: number[]) {
  const all = among.map((state) => states[state].accepts).filter((accepts) => accepts >= 0);
  return all.length > 0 ? Math.min(...all) : -1;
}

export function accepts(automaton: Automaton, word: string) {
  let now = closure(automaton, [0]);
  for (const character of word) now = advance(automaton, now, character.codePointAt(0)!);
  return accepted(automaton, now) >= 0;
}

export function longestMatch(automaton: Automaton, text: string, start: number) {
  let best = { end: start, rule: -1 };
  for (let at = start, now = closure(automaton, [0]); at < text.length && now.length > 0; ) {
    const code = text.codePointAt(at)!;
    at += code > 0xffff ? 2 : 1;
    now = advance(automaton, now, code);
    if (accepted(automaton, now) >= 0) best = { end: at, rule: accepted(automaton, now) };
  }
  return best;
}

/** Every word of up to `length` of these characters, shortest first. */
export function wordsOver(characters: string[], length: number): string[] {
  if (length === 0) return [''];
  return ['', ...wordsOver(characters, length - 1).flatMap((w) => characters.map((c) => w + c))];
}
