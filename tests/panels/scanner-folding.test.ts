import { expect, test } from 'vitest';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { named } from '../../wasm_runtime/workbench/automata.ts';
import { looksAt, Moment } from '../../web/phases/automaton/moment.ts';
import { Folding } from '../../web/phases/scanner/folding.ts';

const compiler = await loadNodeFrontEnd();
const workbench = await loadNodeWorkbench();

test.each(compiler.languages())('$id is folded small, and no edge taken is hidden', (language) => {
  const { id } = language;
  const scanner = workbench.ask('scannerAutomaton', '', { language: id });
  const rules = scanner.rules.map((rule) => {
    compiler.open({ language: id, source: rule.sample, strict: false });
    return named(rule, language, compiler.ask('tokens'));
  });
  const folding = new Folding(scanner.automaton, rules);
  const text = rules
    .map(({ sample }) => `${sample}\n${sample}x\n${sample.slice(0, -1)}2\n`)
    .join('');
  const run = workbench.ask('scannerRun', text, { language: id, comments: '' });

  for (const first of run.lexemes.firstStep) {
    const { lastMove } = new Moment(scanner.automaton, run, text, first);
    const moment = new Moment(scanner.automaton, run, text, lastMove);
    const walk = [...run.steps.state.subarray(first, lastMove + 1)];
    const taken = new Set(walk.slice(1).map((to, before) => `${walk[before]} ${to}`));
    for (const whole of [false, true]) {
      const choice = { path: [...new Set(walk)], whole, opened: new Set<number>() };
      const { states, edges } = folding.picture(choice, looksAt(moment));
      const lit = edges.filter(({ look }) => look === 'current' || look === 'visited');
      expect(new Set(lit.map(({ from, to }) => `${from} ${to}`))).toEqual(taken);
      expect(new Set(edges.flatMap(({ from, to }) => [from, to]))).toEqual(
        new Set(states.map((state) => state.id)),
      );
      expect(states.length).toBeLessThan(whole ? 60 : 20);
    }
  }
});
