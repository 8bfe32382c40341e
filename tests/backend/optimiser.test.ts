import { expect, test } from 'vitest';
import { listPrograms } from '../support/programs.ts';
import { compiler, open, wat } from './support.ts';

const stageText = (stage, name) => compiler.ask('optimiserStage', { stage, function: name }).text;
const unindented = (text) => text.replace(/^ +/gm, '').trim();

const PROGRAM = `func twice(n integer) integer { while true { print n return (n * 2) } }
var i integer
input i
print twice(i), 3 * 4`;

test('the last stage is what -O2 gives', () => {
  const sample = listPrograms().filter(({ output }, index) => output && index % 5 === 0);
  for (const { name, language, source } of sample) {
    open(language, source);
    const { initialBytes, functions, passes } = compiler.ask('optimiser');
    expect(initialBytes, name).toBe(compiler.ask('module', { level: 0 }).length);
    expect(passes.at(-1).bytes, name).toBe(compiler.ask('module', { level: 2 }).length);
    const last = functions.map((each) => unindented(stageText(passes.length, each.name)));
    const listed = wat(2).match(/^(?: {2};;.*\n)? {2}\(func.*\n(?: {4}.*\n)* {2}\)/gm);
    expect(last.filter(Boolean), name).toEqual(listed.map(unindented));
  }
});

test('a pass lists exactly the functions whose text it changed', () => {
  open('source', PROGRAM);
  const { functions, passes } = compiler.ask('optimiser');
  for (const [index, pass] of passes.entries()) {
    const changed = functions.filter(
      ({ name }) => stageText(index, name) !== stageText(index + 1, name),
    );
    expect(pass.changedFunctions).toEqual(changed.map(({ name }) => name));
    if (changed.length > 0) expect(pass.changed).toBe(true);
    expect(pass.description).toMatch(/^[A-Z].+\.$/);
  }
  expect(passes.some(({ changed }) => !changed)).toBe(true);
});

/** Share links hold these positions, so the list may only grow at its end. */
const PASSES_BY_ID = `
  glassbox-split-records glassbox-select glassbox-unroll-recursion inlining dae simplify-globals
  dce remove-unused-names remove-unused-brs remove-unused-names optimize-instructions precompute
  code-pushing simplify-locals-nostructure vacuum reorder-locals remove-unused-brs
  coalesce-locals simplify-locals vacuum reorder-locals coalesce-locals reorder-locals vacuum
  merge-blocks remove-unused-brs remove-unused-names merge-blocks precompute
  optimize-instructions rse vacuum duplicate-function-elimination remove-unused-module-elements
  glassbox-inline-results glassbox-promote glassbox-version-loops glassbox-fold-addresses
  glassbox-branch glassbox-mark-loops glassbox-unmark-loops glassbox-inline-formulas
  glassbox-unroll-loops glassbox-find-remainders glassbox-follow-arguments glassbox-inline-inner
  glassbox-loop-tail-calls glassbox-hoist-loads glassbox-reuse-loads glassbox-rotate-loops
  glassbox-inline-helpers`;

test('each turn of a pass keeps the id that links know it by', () => {
  open('source', PROGRAM);
  const byId = compiler.ask('optimiser').passes.toSorted((a, b) => a.id - b.id);
  expect(byId.map(({ id, name }) => [id, name])).toEqual([...PASSES_BY_ID.match(/\S+/g).entries()]);
});

test('an inlined function is empty from that pass on', () => {
  open('source', PROGRAM);
  const { functions, passes } = compiler.ask('optimiser');
  const { origin } = functions.find(({ name }) => name === 'twice');
  expect(PROGRAM.slice(origin.start, origin.end)).toBe(PROGRAM.split('\n')[0]);
  const inlining = passes.findIndex(({ name }) => name === 'inlining');
  expect(stageText(inlining, 'twice')).toContain('i64.mul');
  expect(stageText(inlining + 1, 'twice')).toBe('');
  expect(stageText(inlining + 1, 'main')).toMatch(/\$inlined:twice.*;; 1: func.*local.get \$n/s);
});
