/** What ten times the program costs in each phase. Every language is tried; the worst is shown. */

import assert from 'node:assert';
import { generate, type Shape } from '../../tests/limits/shapes.ts';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Program } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { atMost, type Row } from '../measure.ts';
import { touchedMemory } from '../touched-memory.ts';

const SMALL_LINES = 2000;
const ROUNDS = 21;

const SHAPES: [Shape, string][] = [
  ['manyRoutines', 'many routines'],
  ['longRoutine', 'one routine'],
];

/** In order: each reuses what those before it computed, so its time is its own. */
const PHASES: [string, (compiler: Compiler, program: Program) => unknown][] = [
  ['tokens', (compiler, program) => [compiler.open(program), compiler.ask('tokens')]],
  ['parsing and checking', (compiler) => compiler.ask('verdict').ok],
  ['tree and symbols', (compiler) => [compiler.ask('tree'), compiler.ask('symbols')]],
  ['parser trace', (compiler) => compiler.ask('parserTrace')],
  ['IR and flow', (compiler) => compiler.ask('ir') && compiler.ask('flow', { routine: 0 })],
  ['module at -O0', (compiler) => compiler.ask('module', { level: 0 })],
  ['Wasm text', (compiler) => compiler.ask('wat', { level: 0 })],
  ['debug module', (compiler) => compiler.ask('module', { level: 0, debug: true })],
];

function timesOf(compiler: Compiler, program: Program): number[] {
  // Freeing the last program is no part of this one's time.
  compiler.open({ ...program, source: '' });
  return PHASES.map(([name, phase]) => {
    const start = performance.now();
    assert(phase(compiler, program), `no ${name} in ${program.language}`);
    return performance.now() - start;
  });
}

/** The peak up to the end of each phase, in a new compiler, less what it holds when idle. */
async function memoriesOf(program: Program): Promise<number[]> {
  const compiler = await loadNodeCompiler();
  const idle = touchedMemory(compiler);
  return PHASES.map(([, phase]) => {
    phase(compiler, program);
    return touchedMemory(compiler) - idle;
  });
}

const ratios = (large: number[], small: number[]): number[] =>
  large.map((value, phase) => value / (small[phase] ?? Number.NaN));

const byPhase = (samples: number[][], summary: (values: number[]) => number): number[] =>
  PHASES.map((_, phase) => summary(samples.map((sample) => sample[phase] ?? Number.NaN)));

/** Ten small programs are timed as one, so that both sides last as long and meet as much noise. */
function timeRatiosOf(compiler: Compiler, small: Program, large: Program): number[] {
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const least = (values: number[]): number => Math.min(...values);
  const smallTimes: number[][] = [];
  const largeTimes: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    smallTimes.push(
      byPhase(
        Array.from({ length: 10 }, () => timesOf(compiler, small)),
        mean,
      ),
    );
    largeTimes.push(timesOf(compiler, large));
  }
  return ratios(byPhase(largeTimes, least), byPhase(smallTimes, least));
}

export default async function measure(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const rows: Row[] = [];
  for (const [shape, shapeName] of SHAPES) {
    const [smalls = [], larges = []] = [SMALL_LINES, 10 * SMALL_LINES].map((lines) =>
      generate(shape, lines).map(({ language, source }) => ({ language, source, strict: true })),
    );
    const timeRatios: number[][] = [];
    const memoryRatios: number[][] = [];
    for (const [index, small] of smalls.entries()) {
      const large = larges[index] as Program;
      memoryRatios.push(ratios(await memoriesOf(large), await memoriesOf(small)));
      timeRatios.push(timeRatiosOf(compiler, small, large));
    }

    for (const [quantity, samples] of [
      ['time', timeRatios],
      ['memory', memoryRatios],
    ] as const) {
      const worst = byPhase(samples, (values) => Math.max(...values));
      const most = Math.max(...worst);
      rows.push({
        measure: `10× the lines, ${shapeName}: ${quantity}`,
        figure: `${most.toFixed(1)}× (${PHASES[worst.indexOf(most)]?.[0]})`,
        target: atMost(most, 12, '×'),
      });
    }
  }
  return rows;
}
