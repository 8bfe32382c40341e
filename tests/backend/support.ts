import { expect } from 'vitest';
import { Debugger } from '../../wasm_runtime/debug/debugger.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { execute, moduleOf } from '../support/execute.ts';

export const compiler = await loadNodeCompiler();

export function open(language, source) {
  compiler.open({ language, source, strict: false });
}

/** The open program's output, and "[code on line N]" if it fails. Every build must agree. */
export function run(input = '') {
  const [first, ...others] = [{ level: 0 }, { level: 2 }, { level: 0, debug: true }].map(
    (request) => execute(moduleOf(compiler, request), input),
  );
  expect(others).toEqual([first, first]);
  const { error } = first.outcome;
  return error ? `${first.output}[${error.code} on line ${error.line}]` : first.output;
}

export function wat(level = 0) {
  return compiler.ask('wat', { level }).text;
}

/** The text of a function just after one of our passes. */
export function textAfter(passName, name = 'main') {
  const stage = compiler.ask('optimiser').passes.findIndex((pass) => pass.name === passName) + 1;
  expect(stage).toBeGreaterThan(0);
  return compiler.ask('optimiserStage', { stage, function: name }).text;
}

/** The text of each loop that holds no other. */
export function innermostLoops(text) {
  return [...text.matchAll(/^( +)loop .*\n(?:\1 (?! *loop ).*\n)+\1end/gm)].map(([loop]) => loop);
}

export function count(text, pattern) {
  return text.match(pattern)?.length ?? 0;
}

export function debug(language, source, options = {}) {
  open(language, source);
  return new Debugger(moduleOf(compiler, { level: 0, debug: true }), options);
}
