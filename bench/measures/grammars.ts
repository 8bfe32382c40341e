import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { methodNames, methods } from '../../wasm_runtime/workbench/grammar.ts';
import { largeGrammar } from '../large-grammar.ts';
import { atMost, median, type Row, rounded, time } from '../measure.ts';

const KEYSTROKE_MS = 16;
const BISON_TYPES = { lalr1: 'lalr', lr1: 'canonical-lr' };

async function medianTime(runs: number, action: (run: number) => unknown): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) times.push(await time(() => action(run)));
  return median(times);
}

/** All that the overview asks for after an edit, but for the search for ambiguity. */
async function keystroke(): Promise<Row> {
  const workbench = await loadNodeWorkbench();
  const yacc = largeGrammar(2);
  // As a handout, so that left recursion is warned of, and its fix is worked out too.
  const grammar = yacc.slice(yacc.indexOf('%%') + 3);
  const taken = await medianTime(51, (run) => {
    const text = grammar + '\n'.repeat(run);
    for (const name of [
      'grammarTokens',
      'grammarVerdict',
      'grammarRules',
      'grammarSets',
    ] as const) {
      workbench.ask(name, text);
    }
    for (const method of methods) workbench.ask('grammarMethod', text, { method });
  });
  const productions = (workbench.ask('grammarRules', grammar)?.rules.length ?? 1) - 1;
  return {
    measure: `Grammar of ${productions} productions: read, sets and all five methods`,
    figure: `${rounded(taken)} ms`,
    target: atMost(taken, KEYSTROKE_MS, ' ms'),
  };
}

/** Each of our runs is the first of a new instance, and starts from the text. */
async function besideBison(method: keyof typeof BISON_TYPES, folder: string): Promise<Row> {
  const text = largeGrammar(12);
  writeFileSync(join(folder, 'large.y'), text);
  const flags = ['-Wnone', '-fsyntax-only', `-Dlr.type=${BISON_TYPES[method]}`, 'large.y'];
  const bison = await medianTime(5, () => execFileSync('bison', flags, { cwd: folder }));
  const instances = await Promise.all(Array.from({ length: 5 }, loadNodeWorkbench));
  const ours = await medianTime(5, (run) => instances[run].ask('grammarMethod', text, { method }));
  const productions = (instances[0].ask('grammarRules', text)?.rules.length ?? 1) - 1;
  const states = instances[0].ask('grammarMethod', text, { method })?.states;
  return {
    measure: `${methodNames[method]} of ${productions} productions, ${states} states: ours / Bison`,
    figure: `${rounded(ours)} ms / ${rounded(bison)} ms`,
    target: { text: 'no longer than Bison', met: states !== undefined && ours <= bison },
  };
}

export default async function grammars(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-'));
  try {
    const tables = [await besideBison('lalr1', folder), await besideBison('lr1', folder)];
    return [await keystroke(), ...tables];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
