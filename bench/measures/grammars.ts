import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { methodNames, methods } from '../../wasm_runtime/workbench/grammar.ts';
import { largeGrammar } from '../large-grammar.ts';
import { atMost, median, type Row, rounded, time } from '../measure.ts';

const KEYSTROKE_MS = 16;
const BISON_RUNS = { lalr1: { type: 'lalr', runs: 21 }, lr1: { type: 'canonical-lr', runs: 5 } };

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
    measure: `Edit to a grammar, ${productions} productions`,
    figure: `${rounded(taken)} ms`,
    target: atMost(taken, KEYSTROKE_MS, ' ms'),
  };
}

/**
 * Ours and Bison take turns, so that a busy machine slows both. Each of our runs starts from a text
 * that the workbench has not seen.
 */
async function besideBison(method: keyof typeof BISON_RUNS, folder: string): Promise<Row> {
  const { type, runs } = BISON_RUNS[method];
  const text = largeGrammar(12);
  writeFileSync(join(folder, 'large.y'), text);
  const flags = ['-Wnone', '-fsyntax-only', `-Dlr.type=${type}`, 'large.y'];
  const workbench = await loadNodeWorkbench();
  const [ourTimes, bisonTimes]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    const edited = text + '\n'.repeat(run);
    ourTimes.push(await time(() => workbench.ask('grammarMethod', edited, { method })));
    bisonTimes.push(await time(() => execFileSync('bison', flags, { cwd: folder })));
  }
  const [ours, bison] = [median(ourTimes), median(bisonTimes)];
  const productions = (workbench.ask('grammarRules', text)?.rules.length ?? 1) - 1;
  const states = workbench.ask('grammarMethod', text, { method })?.states;
  return {
    measure: `${methodNames[method]}, ${productions} productions: ours / Bison`,
    figure: `${rounded(ours)} / ${rounded(bison)} ms`,
    target: { text: 'at most Bison', met: states !== undefined && ours <= bison },
  };
}

/** V8 compiles each function of the workbench when it is first called, and that is timed too. */
async function firstAnswer(): Promise<Row> {
  const workbench = await loadNodeWorkbench();
  const text = largeGrammar(12);
  const taken = await time(() => workbench.ask('grammarMethod', text, { method: 'lalr1' }));
  return { measure: 'That LALR(1), first after loading', figure: `${rounded(taken)} ms` };
}

export default async function grammars(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-'));
  try {
    const first = await firstAnswer();
    const [lalr1, lr1] = [await besideBison('lalr1', folder), await besideBison('lr1', folder)];
    return [await keystroke(), lalr1, first, lr1];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
